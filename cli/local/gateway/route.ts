import type { IncomingMessage } from "node:http";
import type { Condition } from "../../routing/conditions";
import type { Routing, Rule } from "../../routing/rules";

export interface Visit {
  path: string;
  query: string;
  headers: IncomingMessage["headers"];
}

export type Destination = { origin: string; target: string } | { file: string } | undefined;

export function toVisit({ url = "/", headers }: IncomingMessage): Visit {
  const mark = url.indexOf("?");
  return mark < 0
    ? { path: url, query: "", headers }
    : { path: url.slice(0, mark), query: url.slice(mark + 1), headers };
}

export function findRedirect(routing: Routing, visit: Visit): { status: number; location: string } | undefined {
  for (const rule of routing.redirects) {
    const fill = match(rule, visit.path, visit);
    if (!fill) continue;
    // Browsers read a leading `//` or `/\` as another host.
    const location = fill(rule.location).replace(/^[/\\]+/, rule.location.startsWith("//") ? "//" : "/");
    return { status: rule.status, location: withQuery(location, visit.query) };
  }
}

/** Names are in lower case; a later rule wins. */
export function findHeaders(routing: Routing, visit: Visit): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const rule of routing.headers) {
    const fill = match(rule, visit.path, visit);
    if (fill) for (const [name, value] of Object.entries(rule.headers)) headers[name.toLowerCase()] = fill(value);
  }
  return headers;
}

/** The filesystem, then the rewrites. A rewrite that finds no file passes its path on to the later ones. */
export function findDestination(
  routing: Routing,
  visit: Visit,
  findFile: (path: string) => string | undefined,
): Destination {
  let path = visit.path;
  let file = findFile(path);
  for (const rule of routing.rewrites) {
    if (file) break;
    const target = match(rule, path, visit)?.(rule.target);
    if (!target) continue;
    if (rule.origin) return { origin: rule.origin, target: withQuery(target, visit.query) };
    path = target.replace(/\?.*/, "");
    file = findFile(path);
  }
  return file ? { file } : undefined;
}

/** When the rule applies, returns a function that fills in its `$1` and `$name`. */
function match(rule: Rule, path: string, visit: Visit): ((template: string) => string) | undefined {
  const captures = rule.pattern.exec(path);
  if (!captures) return;
  const named: Record<string, string | undefined> = {};
  for (const condition of rule.conditions) {
    const found = condition.pattern.exec(valueFor(condition, visit));
    if (condition.missing === Boolean(found)) return;
    if (found) Object.assign(named, { [condition.key]: found[0] }, found.groups);
  }
  return (template) =>
    template.includes("$")
      ? template.replace(rule.placeholders, (_, name) => captures[name] ?? asUrlText(named[name] ?? ""))
      : template;
}

const asUrlText = (text: string) => text.replace(/[^!-~]+/g, encodeURIComponent);

function valueFor({ type, key }: Condition, { headers, query }: Visit): string {
  if (type === "host") return (headers.host ?? "").replace(/:\d+$/, "").toLowerCase();
  if (type === "header") return String(headers[key] ?? "");
  if (type === "query") return new URLSearchParams(query).get(key) ?? "";
  const cookies = (headers.cookie ?? "").split(/;\s*/);
  return cookies.find((cookie) => cookie.startsWith(`${key}=`))?.slice(key.length + 1) ?? "";
}

function withQuery(url: string, query: string): string {
  return query ? url.replace(/^[^#]*/, (base) => `${base}${base.includes("?") ? "&" : "?"}${query}`) : url;
}
