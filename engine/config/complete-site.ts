// A site's choices, over what its app shows, over the stock blog.

import type { Strings } from "../i18n";
import { completePalette, STOCK_COLORS } from "./palette";
import type { Chosen } from "./parse-site";
import { DEFAULT_BASE_PATH, type Fonts, type Palette } from "./site-config";

/** What the build finds in the app's CSS and index.html. */
export interface Look {
  hasHeader?: boolean;
  light?: Partial<Palette>;
  dark?: Partial<Palette>;
  darkMode?: string | false;
  fonts?: Partial<Fonts>;
  icon?: string;
}

export const STOCK_FONTS: Fonts = {
  body: '"Inter Variable", system-ui, sans-serif',
  heading: '"Fraunces Variable", ui-serif, Georgia, serif',
  code: 'ui-monospace, "SF Mono", Menlo, Consolas, monospace',
};

/** A site's own label is text. A stock one is in the page's language. */
export type Label = string | ((strings: Strings) => string);

export interface FrameLink {
  label: Label;
  href: string;
}

const STOCK_ACCOUNT = {
  href: "/dashboard",
  signedOutLabel: ({ shell }: Strings) => shell.signIn,
  signedInLabel: ({ shell }: Strings) => shell.dashboard,
};

export type SiteDesign = ReturnType<typeof completeSite>;

export function completeSite(chosen: Chosen, look: Look) {
  const basePath = chosen.basePath ?? DEFAULT_BASE_PATH;
  const home: FrameLink[] = [
    { label: ({ shell }) => shell.home, href: "/" },
    { label: ({ blog }) => blog, href: basePath },
  ];
  const account = chosen.account ?? (!look.hasHeader && STOCK_ACCOUNT);
  const light = completePalette(STOCK_COLORS.light, look.light ?? {}, chosen.colors?.light);
  // A brand's colour holds in the dark too.
  const accent = chosen.colors?.light?.accent ?? look.light?.accent;
  const dark = completePalette(STOCK_COLORS.dark, { accent, ...look.dark }, chosen.colors?.dark);
  const font = (name: keyof Fonts): string | undefined => chosen.fonts?.[name] ?? look.fonts?.[name];
  return {
    basePath,
    types: chosen.types ?? {},
    taxonomies: chosen.taxonomies ?? {},
    frontPage: chosen.frontPage ?? "wordpress",
    redirects: chosen.redirects ?? [],
    static: chosen.static ?? [],
    blocks: chosen.blocks ?? {},
    headerHeight: chosen.headerHeight ?? 72,
    /** Below an app's own header, the stock name would be a stranger's. */
    isNamedByWordPress: Boolean(look.hasHeader && !chosen.name),
    name: chosen.name ?? "Blogzone",
    description:
      chosen.description ?? (chosen.name ? "" : "A WordPress blog at /blog, on the domain of your React app."),
    language: chosen.language ?? "en",
    logo: chosen.logo,
    icon: chosen.icon ?? look.icon ?? chosen.logo,
    navigation: chosen.navigation ?? home,
    footerNavigation: chosen.footerNavigation ?? [
      ...home,
      ...(account ? [{ label: account.signedInLabel, href: account.href }] : []),
      { label: ({ shell }: Strings) => shell.feed, href: `${basePath}/feed.xml` },
    ],
    account,
    signedInCookie: chosen.signedInCookie ?? "signed_in",
    colors: { light, dark },
    darkMode: chosen.darkMode ?? look.darkMode ?? "system",
    fonts: {
      body: font("body") ?? STOCK_FONTS.body,
      heading: font("heading") ?? font("body") ?? STOCK_FONTS.heading,
      code: font("code") ?? STOCK_FONTS.code,
    },
    columnWidth: chosen.columnWidth ?? 672,
    allow: chosen.allow ?? [],
  };
}
