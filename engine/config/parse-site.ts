// Checks blogzone.config.ts.
import { z } from "zod";
import { stockStrings } from "../i18n";
import { keys, like, text } from "./checks";
import { COLOR_NAMES, toHex } from "./palette";
import { checkSections, toSectionPath } from "./parse-sections";
import { RedirectRules } from "./redirects";
import { looksLikeLanguage } from "./rewording";
import { CONFIG_FILE, parseBasePath, type SiteConfig } from "./site-config";

export const PIXELS_PER_REM = 16;

/** A string that `read` makes a value of, or refuses by giving nothing. */
const readWith = <Value>(read: (typed: string) => Value | undefined, example: string) =>
  z.union([z.string(), z.number()], like(example)).transform((typed, context) => {
    const value = read(String(typed).trim());
    if (value === undefined) context.addIssue(like(example).error);
    return value ?? z.NEVER;
  });

const pixels = (least: number, most: number, example: string) =>
  readWith((typed) => {
    const [, number, unit] = /^([\d.]+) ?(px|r?em)?$/.exec(typed) ?? [];
    const value = Number(number) * (unit?.endsWith("em") ? PIXELS_PER_REM : 1);
    return value >= least && value <= most ? value : undefined;
  }, `${example}, from ${least} to ${most} pixels`);

const picture = readWith((typed) => {
  if (/^(<\?xml[^>]*>\s*)?<svg/.test(typed)) return `data:image/svg+xml,${encodeURIComponent(typed)}`;
  return /^(\/|https:\/\/|data:image\/)/.test(typed) ? typed : undefined;
}, '"/logo.svg", a file of the app, or as SVG markup');

/** As a Content-Security-Policy spells it. People paste a script's whole address. */
const origin = readWith((typed) => {
  const found = /^(?:(https?|wss?):\/\/)?((?:\*\.)?[a-z\d-]+(?:\.[a-z\d-]+)*(?::\d+)?)(?:\/\S*)?$/.exec(
    typed.toLowerCase(),
  );
  return found ? `${found[1] ?? "https"}://${found[2]}` : undefined;
}, '"https://plausible.io" or "*.example.com"');

function toLanguage(typed: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(typed.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

function rewording(stock: object): z.ZodType {
  const shape = Object.entries(stock).map(([key, value]) => {
    if (typeof value === "object") return [key, rewording(value)];
    if (typeof value === "string") return [key, z.string(like(JSON.stringify(value)))];
    return [key, z.custom((given) => typeof given === "function", like('(value) => "… " + value, a function'))];
  });
  return keys(Object.fromEntries(shape)).partial();
}

const labels = rewording(stockStrings("en"));

/** Labels, and beside them the same for any language, under its tag. */
const strings = z.looseObject({}, like('{ blog: "News", fr: { blog: "Actualités" } }')).transform((given, context) => {
  function checked(value: unknown, ...path: string[]): object {
    const { data, error } = labels.safeParse(value);
    for (const issue of error?.issues ?? []) {
      context.addIssue({ code: "custom", message: issue.message, path: [...path, ...issue.path] });
    }
    return data ?? {};
  }
  const top: Record<string, unknown> = {};
  const byLanguage: Record<string, object> = {};
  for (const [key, value] of Object.entries(given)) {
    const language = looksLikeLanguage(key) && toLanguage(key);
    if (language) byLanguage[language] = checked(value, key);
    else top[key] = value;
  }
  return { ...checked(top), ...byLanguage };
});

const href = text('"/pricing"');
const label = text('"Pricing"');
const links = z.array(keys({ label, href }), like('[{ label: "Pricing", href: "/pricing" }]'));
const color = readWith(toHex, '"#2563eb", or as any other CSS colour without a variable');
const palette = keys(Object.fromEntries(COLOR_NAMES.map((name) => [name, color]))).partial();
const font = text(`'"Inter", sans-serif'`, /^[^;{}<]+$/);
const exportName = text('"Footer", the name of an export', /^[A-Z]\w*$/);
const blockKey = /^(\.[\w-]+|([a-z\d-]+\/)?[a-z\d-]+)$/;
const sections = (example: string) =>
  z.record(
    z.string().regex(/^[a-z\d_-]{1,32}$/),
    keys({ path: readWith(toSectionPath, '"changelog"'), label: text('"Changelog"').optional() }),
    like(`${example}, with WordPress's name as the key`),
  );

const SCHEMA = keys({
  basePath: z.unknown().transform((typed) => parseBasePath(typed, `basePath in ${CONFIG_FILE}`)),
  types: sections('{ release: { path: "changelog" } }'),
  taxonomies: sections('{ topic: { path: "topics" } }'),
  frontPage: z.enum(["wordpress", "posts"], like('"wordpress" or "posts"')),
  redirects: RedirectRules,
  components: text('"../src/blog.tsx"', /\.[jt]sx?$/),
  static: z.array(exportName, like('["Footer"]')),
  blocks: z.record(z.string().regex(blockKey), exportName, like('{ "acme/pricing": "Pricing", ".offer": "Offer" }')),
  headerHeight: pixels(0, 400, '"4.5rem"'),
  name: text('"Acme"'),
  description: z.string(like('"Tools for roadrunners"')),
  language: readWith(toLanguage, '"en" or "pt-BR"'),
  logo: picture,
  icon: picture,
  navigation: links,
  footerNavigation: links,
  account: z.union(
    [z.literal(false), keys({ href, signedOutLabel: label, signedInLabel: label })],
    like('{ href: "/app", signedOutLabel: "Sign in", signedInLabel: "Open the app" }, or as false'),
  ),
  signedInCookie: text('"signed_in"', /^[\w.:$#!+|~-]+$/),
  colors: keys({ light: palette, dark: palette }).partial(),
  darkMode: z.union(
    [z.literal(false), text('"system", ".dark" or false', /^(system|\w*[.[][^;{}<]+)$/)],
    like('"system", ".dark" or false'),
  ),
  fonts: keys({ body: font, heading: font, code: font }).partial(),
  columnWidth: pixels(320, 1200, '"42rem"'),
  stylesheet: text('"./blog.css"', /\.css$/),
  strings,
  allow: z.array(origin, like('["https://plausible.io"]')),
  readerHeader: text('"CF-Connecting-IP"', /^[\w-]+$/),
} satisfies Record<keyof SiteConfig, z.ZodType>).partial();

/** What the site has chosen, with each colour in hex and each length in pixels. */
export type Chosen = Omit<SiteConfig, "headerHeight" | "columnWidth"> & { headerHeight?: number; columnWidth?: number };

export function parseSiteConfig(given: unknown): Chosen {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new Error(`${CONFIG_FILE} exports no configuration. End it with: export default defineConfig({});`);
  }
  const { data, error } = SCHEMA.safeParse(given);
  if (error) {
    const place = (path: PropertyKey[]): string => (path.length ? `${z.core.toDotPath(path)} in ` : "") + CONFIG_FILE;
    throw new Error(error.issues.map(({ path, message }) => `${place(path)} ${message}`).join("\n"));
  }
  const orphan = (["static", "blocks"] as const).find((key) => data[key] && !data.components);
  if (orphan) throw new Error(`${orphan} in ${CONFIG_FILE} names components. Add components: "../src/blog.tsx".`);
  checkSections(data);
  return data as Chosen;
}
