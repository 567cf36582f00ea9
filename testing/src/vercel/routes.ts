// The routes of the Build Output API, version 3.
import type { IncomingHttpHeaders } from "node:http";
import type { Question } from "./exchange.ts";

interface Condition {
  type: string;
  key: string;
  value?: string;
}

export interface Route {
  handle?: string;
  src?: string;
  dest?: string;
  status?: number;
  headers?: Record<string, string>;
  has?: Condition[];
  missing?: Condition[];
  continue?: boolean;
  check?: boolean;
  middlewarePath?: string;
}

export interface Routed {
  /** A file, a function or a URL. */
  path: string;
  /** What the routes added to the query. */
  params: string[];
  status?: number;
  headers: IncomingHttpHeaders;
}

function isMet({ type, key, value = ".*" }: Condition, { headers, target }: Question): boolean {
  const sources: Record<string, unknown> = {
    header: headers[key],
    cookie: new URLSearchParams(headers.cookie?.replace(/;\s*/g, "&")).get(key),
    query: new URLSearchParams(target.split("?")[1]).get(key),
    host: headers.host,
  };
  return typeof sources[type] === "string" && RegExp(`^(?:${value})$`).test(sources[type]);
}

function apply(route: Route, routed: Routed, question: Question): boolean {
  const match = RegExp(`^(?:${route.src})$`, "i").exec(routed.path);
  const met = (condition: Condition): boolean => isMet(condition, question);
  if (!match || route.missing?.some(met) || !(route.has ?? []).every(met)) return false;
  if (route.middlewarePath) throw new Error("Middleware runs before the CDN, on every request, and is not modelled");
  const fill = (text: string): string =>
    text.replace(/\$(\w+)/g, (_, name: string) => match.groups?.[name] ?? match[Number(name)] ?? "");
  for (const [name, value] of Object.entries(route.headers ?? {})) routed.headers[name.toLowerCase()] = fill(value);
  routed.status = route.status ?? routed.status;
  if (route.dest) {
    const [path = "", query = ""] = route.dest.split("?");
    routed.path = fill(path);
    for (const [name, value] of new URLSearchParams(query)) {
      if (fill(value)) routed.params.push(`${name}=${encodeURIComponent(fill(value))}`);
    }
  }
  return true;
}

export function route(routes: Route[], question: Question, exists: (path: string) => boolean): Routed {
  const routed: Routed = { path: question.target.split("?")[0] ?? "", params: [], headers: {} };
  const isSettled = (): boolean => Boolean(routed.headers.location) || /^https?:/.test(routed.path);
  function runPhase(name?: string): void {
    let phase: string | undefined;
    for (const each of routes) {
      phase = each.handle ?? phase;
      if (each.handle || phase !== name || !apply(each, routed, question)) continue;
      if (isSettled() || (each.check ? exists(routed.path) : !each.continue)) return;
    }
  }
  for (const phase of [undefined, "filesystem", "miss", "rewrite", "resource"]) {
    runPhase(phase);
    if (isSettled()) return routed;
    if (exists(routed.path)) break;
  }
  runPhase(exists(routed.path) ? "hit" : "error");
  return routed;
}
