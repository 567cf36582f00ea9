import { type Condition, literal } from "../../routing/conditions";
import { DOT_SEGMENT, type Routing, type Rule } from "../../routing/rules";
import { block, plain, quote, set, variable, variableName } from "./syntax";

/**
 * vercel.json's rules, in order, as directives of a server block. They choose a redirect, or leave the headers to
 * add and either a file or an upstream in variables. `location` blocks could not do this: they see the decoded
 * path, and know no conditions.
 */
export function ruleDirectives(routing: Routing, upstreamOf: (origin: string) => string[]): string[] {
  return [
    set("file", "/"),
    ...["upstream", ...headerNames(routing).map((name) => `set_${name}`)].map((name) => set(name, "")),
    ...block(`if ($request_uri ~ ${regex(/^([^?]*)/)})`, set("path", variable("1"))),
    ...block(`if ($blogzone_path ~* ${regex(DOT_SEGMENT)})`, "return 400;"),
    "",
    "# redirects",
    ...routing.redirects.flatMap((rule) =>
      when(rule, (fill) => [
        set("location", withQuery(fill(rule.location))),
        `return ${rule.status} ${rule.location.startsWith("//") ? "/" : ""}$blogzone_safe_location;`,
      ]),
    ),
    "",
    "# headers",
    ...routing.headers.flatMap((rule) =>
      when(rule, (fill) => Object.entries(rule.headers).map(([name, value]) => set(`set_${name}`, fill(value)))),
    ),
    "",
    "# rewrites; the first that forwards, or that finds a file, is the last",
    ...routing.rewrites.flatMap((rule) => {
      const { origin, target } = rule;
      if (origin)
        return when(rule, (fill) => [set("target", withQuery(fill(target))), ...upstreamOf(origin), "break;"]);
      return [
        ...when(rule, (fill) => [set("path", fill(target.replace(/\?.*/, ""))), set("file", "$blogzone_path")]),
        ...block("if (-f $document_root$blogzone_file)", "break;"),
        ...(routing.cleanUrls ? block("if (-f $document_root$blogzone_file.html)", "break;") : []),
      ];
    }),
  ];
}

export function headerNames(routing: Routing): string[] {
  const names = routing.headers.flatMap((rule) => Object.keys(rule.headers));
  const invalid = names.find((name) => !/^[\w-]+$/.test(name));
  if (invalid !== undefined) throw new Error(`${JSON.stringify(invalid)} is not a header name.`);
  return [...new Set(["cache-control", ...names.map((name) => name.toLowerCase())])];
}

/** nginx's `if` has one test and cannot nest, so an unmet condition empties the path that the rule is tried on. */
function when(rule: Rule, body: (fill: (template: string) => string) => string[]): string[] {
  const fill = (template: string) =>
    template
      .split(rule.placeholders)
      .map((part, index) => (index % 2 === 0 ? plain(part) : variable(/^\d$/.test(part) ? part : `has_${part}`)))
      .join("");
  if (rule.conditions.length === 0) return block(`if ($blogzone_path ~ ${regex(rule.pattern)})`, body(fill));
  return [
    set("candidate", "$blogzone_path"),
    ...rule.conditions.flatMap(demand),
    ...block(`if ($blogzone_candidate ~ ${regex(rule.pattern)})`, body(fill)),
  ];
}

function demand({ type, key, pattern, missing }: Condition): string[] {
  const name = `has_${key}`;
  const extract = (from: string, source: string) => [
    set(name, ""),
    ...block(`if (${from} ~ ${regex(new RegExp(source))})`, set(name, variable("1"))),
  ];
  const read = {
    host: [set(name, "$host")],
    header: [set(name, `$http_${key.replace(/\W/g, "_")}`)],
    cookie: extract("$http_cookie", `(?:^|;\\s*)${literal(key)}=([^;]*)`),
    query: extract("$args", `(?:^|&)${literal(key)}=([^&]*)`),
  }[type];
  const source = pattern.source.replace(/\(\?<(\w+)>/g, (_, group) => `(?<${variableName(`has_${group}`)}>`);
  return [
    ...read,
    ...block(`if ($${variableName(name)} ${missing ? "~" : "!~"} ${quote(source)})`, set("candidate", "")),
  ];
}

/** Names each group, because `set` would percent-encode a `$1` that is encoded already. */
function regex({ source }: RegExp): string {
  let count = 0;
  const escapeClassOrGroup = /\\.|\[(?:\\.|[^\]\\])*\]|\((?!\?)/g;
  return quote(
    source.replace(escapeClassOrGroup, (token) =>
      token === "(" ? `(?<${variableName(String(++count))}>` : token === "\\/" ? "/" : token,
    ),
  );
}

function withQuery(url: string): string {
  return url.replace(/^[^#]*/, (base) => `${base}${base.includes("?") ? variable("more_args") : "$is_args$args"}`);
}
