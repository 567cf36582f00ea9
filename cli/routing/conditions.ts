import type { HasField, RouteWithSrc } from "@vercel/routing-utils";

/** One entry of `has` or `missing`. An empty value counts as absent. */
export interface Condition {
  type: "host" | "header" | "cookie" | "query";
  key: string;
  pattern: RegExp;
  missing: boolean;
}

const TYPES: readonly unknown[] = ["host", "header", "cookie", "query"] satisfies Condition["type"][];

/** What is wrong with a `has` or `missing` as it was typed, and the fix. Vercel's compiler lets these through. */
export function faultIn(conditions: unknown = []): string | undefined {
  if (!Array.isArray(conditions)) return "is not a list. Put its condition in [ ]";
  for (const condition of conditions) {
    const { type, key } = condition ?? {};
    const meant = String(type).trim().toLowerCase().replace(/s$/, "");
    const choices = TYPES.includes(meant) ? [meant] : TYPES;
    if (!TYPES.includes(type)) return `has the type ${JSON.stringify(type)}. Write "${choices.join('" or "')}"`;
    if (type !== "host" && typeof key !== "string") return `names no ${type}. Give its name as "key"`;
  }
  return undefined;
}

export function toConditions({ has = [], missing = [] }: RouteWithSrc): Condition[] {
  return [...has.map((item) => toCondition(item, false)), ...missing.map((item) => toCondition(item, true))];
}

function toCondition(item: HasField[number], missing: boolean): Condition {
  const key = "key" in item ? item.key : "host";
  return { type: item.type, key, pattern: new RegExp(`^(?=.)${toPattern(item.value)}$`), missing };
}

/** Every kind of value becomes a regular expression, which the gateway and nginx can both run. */
function toPattern(value: HasField[number]["value"]): string {
  if (!value) return ".*";
  if (typeof value === "string") return `(?:${value})`;
  const { eq, neq, inc, ninc, pre, suf, re, ...numeric } = value;
  const [comparison] = Object.keys(numeric);
  if (comparison) throw new Error(`the condition "${comparison}" is only run by Vercel. Use "re".`);
  const oneOf = (texts: (string | number)[]) => `(?:${texts.map((text) => literal(String(text))).join("|")})$`;
  return [
    eq !== undefined && `(?=${oneOf([eq])})`,
    neq !== undefined && `(?!${oneOf([neq])})`,
    inc && `(?=${oneOf(inc)})`,
    ninc && `(?!${oneOf(ninc)})`,
    pre && `(?=${literal(pre)})`,
    suf && `(?=.*${literal(suf)}$)`,
    `(?:${re ?? ".*"})`,
  ]
    .filter(Boolean)
    .join("");
}

export const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** The names that a rule's destination may use: each condition's key, and its named groups. */
function parameterNames(conditions: Condition[]): string[] {
  return conditions.flatMap(({ key, pattern, missing }) =>
    missing ? [] : [key, ...Array.from(pattern.source.matchAll(/\(\?<(\w+)>/g), (group) => String(group[1]))],
  );
}

export function placeholders(conditions: Condition[]): RegExp {
  const names = parameterNames(conditions).sort((a, b) => b.length - a.length);
  return new RegExp(`\\$(${["[1-9]", ...names.map(literal)].join("|")})`, "g");
}
