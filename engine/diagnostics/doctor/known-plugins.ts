// Shop, membership and translation plugins, by the names that they show a visitor.

export type Role = "shop" | "membership" | "translation";

/** A name is a REST namespace, a post type, the folder of an asset or a generator, in lower case. */
const KNOWN: [Role, string, RegExp][] = [
  ["shop", "WooCommerce", /^(wc|wccom|woo|woocommerce)([-_ ]|$)/],
  ["shop", "Easy Digital Downloads", /^(edd([-_]|$)|easy.digital.downloads)/],
  ["shop", "SureCart", /^(surecart|sc_product)/],
  ["shop", "Ecwid", /^ecwid/],
  ["membership", "Paid Memberships Pro", /^(pmpro|paid-memberships-pro)/],
  ["membership", "User Registration", /^user[-_]registration/],
  ["membership", "MemberPress", /^(mepr|memberpress)/],
  ["membership", "Content Control", /^content-control/],
  ["membership", "Restrict Content", /^(rcp([-_]|$)|restrict-content)/],
  ["membership", "WP-Members", /^(wpmem|wp-members)/],
  ["translation", "Polylang", /^(pll$|polylang)/],
  ["translation", "WPML", /^(wpml([-_ ]|$)|sitepress)/],
  ["translation", "TranslatePress", /^(trp$|translatepress)/],
  ["translation", "Weglot", /^weglot/],
];

/** For all others: what their names say. */
const TELLING: [Role, RegExp][] = [
  ["membership", /member|paywall|restrict|(user|content)-access|(force|require)-login|private-(site|content)/],
  ["shop", /commerce|checkout|(^|-)(web|e)?shop|cart(-|$)|(^|-)products?$/],
  ["translation", /translat|transpos|lingu|multi-?lang|polyglot/],
];
/** These say it of something else. */
const MISLEADING = /team|staff|remember|loco-translate|restricted-blocks/;

export interface Named {
  role: Role;
  name: string;
  /** Only its name suggests it. */
  isGuess: boolean;
}

export interface Traces {
  namespaces: string[];
  types: string[];
  /** Of WordPress's pages. */
  html: string[];
}

const FOLDER = /[/\\](?:mu-)?plugins\\?\/([\w-]{1,60})\\?\//g;
const GENERATOR = /<meta name=["']generator["'] content=["']([\w -]{1,60})/g;

export function namePlugins({ namespaces, types, html }: Traces): Named[] {
  const inPages = html.flatMap((page) => [...page.matchAll(FOLDER), ...page.matchAll(GENERATOR)]);
  const own = [...inPages.map(([, name = ""]) => name), ...namespaces.map((name) => name.replace(/\/.*/s, ""))];
  const found = new Map<string, Named>();
  const isNamed = (role: Role): boolean => [...found.values()].some((each) => each.role === role);
  const add = (trace: string, isType: boolean): void => {
    const [role, name] = KNOWN.find(([, , pattern]) => pattern.test(trace)) ?? [];
    if (role && name) return void found.set(name, { role, name, isGuess: false });
    const slug = trace.replace(/[ \d]+$/, "").replace(/[_ ]/g, "-");
    const [guess] = (!MISLEADING.test(slug) && TELLING.find(([, pattern]) => pattern.test(slug))) || [];
    // A type is most likely that of a plugin which has been named.
    if (!guess || (isType && isNamed(guess))) return;
    found.set(slug.replaceAll("-", ""), { role: guess, name: isType ? `the type ${trace}` : slug, isGuess: true });
  };
  for (const trace of own) add(trace.toLowerCase(), false);
  for (const trace of types) add(trace.toLowerCase(), true);
  return [...found.values()];
}
