// What an app's CSS says of the page as a whole, read without a browser.
import type { AtRule, Node, Root, Rule } from "postcss";

export type Scheme = "light" | "dark";
export type Values = (property: string) => string | undefined;

const SWITCH = /\.(?:theme-)?(dark|light)(?:-mode|-theme)?(?![\w\\-])|\[[\w-]+=["']?(dark|light)["']?\]/;
const BY_SYSTEM = /prefers-color-scheme:\s*(dark|light)/;

function conditionsOf(node: Node): AtRule[] {
  const parent = node.parent as Node | undefined;
  return parent?.type === "atrule" ? [parent as AtRule, ...conditionsOf(parent)] : [];
}

function holds(rule: Rule, scheme: Scheme): boolean {
  if (rule.parent?.type === "rule") return false;
  return conditionsOf(rule).every(({ name, params }) => name === "layer" || BY_SYSTEM.exec(params)?.[1] === scheme);
}

/** `within` holds the variables that are being spelt out, which may not name themselves. */
function resolve(value: string, declared: Map<string, string>, within: string[] = []): string | undefined {
  // The last one holds no other, so each round takes one away.
  const start = value.lastIndexOf("var(");
  if (start < 0) return value.trim() || undefined;
  const [whole, name = "", fallback] =
    /^var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/.exec(value.slice(start)) ?? [];
  if (!whole || within.includes(name)) return undefined;
  const inner = resolve(declared.get(name) ?? "", declared, [...within, name]) ?? fallback ?? "";
  return resolve(value.slice(0, start) + inner + value.slice(start + whole.length), declared, within);
}

export class PageStyles {
  private readonly rules: Rule[] = [];
  /** With the selectors of each, since postcss cuts them anew whenever it is asked. */
  private readonly light: { rule: Rule; selectors: string[] }[];
  private readonly pages: Record<Scheme, Map<string, string>>;

  /** `pageClasses` are those of <html> and <body>. */
  constructor(
    private readonly sheet: Root,
    private readonly pageClasses: string[],
  ) {
    sheet.walkRules((rule) => void this.rules.push(rule));
    this.light = this.rules
      .filter((rule) => holds(rule, "light"))
      .map((rule) => ({ rule, selectors: rule.selectors.map((each) => each.replaceAll("\\", "")) }));
    this.pages = { light: this.ofPage("light"), dark: this.ofPage("dark") };
  }

  /** How much a selector outweighs others for the page in this scheme, or 0 if it is not for the page. */
  private weight(selector: string, scheme: Scheme): number {
    const [token, ...schemes] = SWITCH.exec(selector) ?? [];
    if (token && !schemes.includes(scheme)) return 0;
    const rest = selector.replace(SWITCH, "").replace(/:root|:host|\b(html|body)\b|:(where|is)\(\)|\s/g, "");
    if (rest && !this.pageClasses.includes(rest.replace(/^\.|\\/g, ""))) return 0;
    return 1 + (token ? 4 : 0) + (rest || selector.includes("body") ? 2 : 0);
  }

  private declared(rules: Rule[]): Map<string, string> {
    const declarations = rules.flatMap(({ nodes }) => nodes.filter((node) => node.type === "decl"));
    return new Map(declarations.map(({ prop, value }) => [prop === "background" ? "background-color" : prop, value]));
  }

  private ofPage(scheme: Scheme): Map<string, string> {
    const weighed = this.rules
      .filter((rule) => holds(rule, scheme))
      .map((rule) => ({ rule, weight: Math.max(...rule.selectors.map((each) => this.weight(each, scheme))) }))
      .filter(({ weight }) => weight);
    const rank = ({ rule, weight }: (typeof weighed)[number]): number =>
      weight + (conditionsOf(rule).some(({ name }) => name === "layer") ? 0 : 1);
    return this.declared(weighed.sort((a, b) => rank(a) - rank(b)).map(({ rule }) => rule));
  }

  /** With every variable spelt out. */
  page(scheme: Scheme): Values {
    const declared = this.pages[scheme];
    return (property) => resolve(declared.get(property) ?? "", declared);
  }

  /** What the rules with one of these plain selectors declare. */
  of(selectors: string[]): Values {
    const matching = this.light.filter((each) => each.selectors.some((selector) => selectors.includes(selector)));
    const own = this.declared(matching.map(({ rule }) => rule));
    const variables = new Map([...this.pages.light, ...own]);
    return (property) => resolve(own.get(property) ?? "", variables);
  }

  /** A selector that holds in the dark, or `system`. Material UI has a switch for light even where it has no dark. */
  darkSwitch(hasDarkPage: boolean): string | undefined {
    const tokenFor = (scheme: Scheme): string | undefined =>
      this.rules
        .flatMap(({ selectors }) => selectors)
        .filter((selector) => this.weight(selector, scheme) > 4)
        .map((selector) => SWITCH.exec(selector)?.[0])[0];
    const css = this.sheet.toString();
    const light = hasDarkPage && tokenFor("light");
    // Tailwind's `dark:` needs no rule for the page.
    const dark = tokenFor("dark") ?? (/\.dark [*.]/.test(css) ? ".dark" : undefined);
    return dark ?? (light ? `html:not(${light},:has(>${light}))` : BY_SYSTEM.test(css) ? "system" : undefined);
  }
}
