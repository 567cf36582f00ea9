import { readFileSync } from "node:fs";
import { getTransformedRoutes, type RouteWithSrc } from "@vercel/routing-utils";
import { stripComments } from "jsonc-parser";
import { type Condition, faultIn, placeholders, toConditions } from "./conditions";
import { forwardedBasePath } from "./forwarded";

export interface Rule {
  /** Matched against the path as it was sent, still percent-encoded. */
  pattern: RegExp;
  conditions: Condition[];
  /** Matches the `$1` and `$name` that its destination or headers may hold. */
  placeholders: RegExp;
}

/** vercel.json as Vercel compiles it. The order is: redirects, headers, the filesystem, rewrites. */
export interface Routing {
  redirects: (Rule & { location: string; status: number })[];
  headers: (Rule & { headers: Record<string, string> })[];
  /** A rewrite with an origin is forwarded there; one without names a file. */
  rewrites: (Rule & { origin?: string; target: string })[];
  cleanUrls: boolean;
  basePath: string;
  /** Where the blog is forwarded to. */
  zoneOrigin?: string;
}

/** Browsers resolve `.` and `..` before they ask, so such a path is refused rather than interpreted. */
export const DOT_SEGMENT = /(?:\/|\\|%2f|%5c)(?:\.|%2e){1,2}(?:\/|\\|%2f|%5c|$)/i;

/** An order to Vercel, which would otherwise keep the blog's pages where no webhook can purge them. */
export const REWRITE_CACHING = "x-vercel-enable-rewrite-caching";

export function readRouting(file: string): Routing {
  try {
    return compile(JSON.parse(stripComments(readFileSync(file, "utf8").replace(/^\uFEFF/, ""), " ")));
  } catch (error) {
    throw new Error(`${file}: ${(error as Error).message}`);
  }
}

type Config = Parameters<typeof getTransformedRoutes>[0];

function checkConditions(config: Config): void {
  for (const list of ["redirects", "headers", "rewrites"] as const) {
    for (const rule of config[list] ?? []) {
      for (const name of ["has", "missing"] as const) {
        const fault = faultIn(rule[name]);
        if (fault) throw new Error(`in "${list}", "${name}" of the rule for ${rule.source} ${fault}.`);
      }
    }
  }
}

function compile(config: Config): Routing {
  checkConditions(config);
  if (config.routes) throw new Error('"routes" is not supported. Use "redirects", "headers" and "rewrites".');
  if (config.trailingSlash) throw new Error('"trailingSlash": true would loop with the blog, which removes the slash.');
  const { routes, error } = getTransformedRoutes(config);
  if (error) throw new Error(error.message);

  const routing: Routing = {
    redirects: [],
    headers: [],
    rewrites: [],
    basePath: "",
    cleanUrls: config.cleanUrls === true,
  };
  for (const route of routes ?? []) {
    if (!("handle" in route)) add(routing, route);
  }
  routing.basePath = forwardedBasePath(routing.rewrites.map(({ origin = "", target }) => origin + target));
  routing.zoneOrigin = routing.rewrites.find(
    (rule) => !rule.conditions.length && rule.pattern.test(routing.basePath),
  )?.origin;
  return routing;
}

function add(routing: Routing, route: RouteWithSrc): void {
  if (route.transforms || route.destination || route.env || (route.dest && route.status)) {
    throw new Error(`the rule for ${route.src} uses transforms, env, statusCode or a service, which only Vercel runs.`);
  }
  const conditions = toConditions(route);
  const rule = { pattern: new RegExp(route.src), conditions, placeholders: placeholders(conditions) };
  if (route.dest) {
    const [, origin, target = ""] = /^(https?:\/\/[^/?]+)?(.*)$/.exec(route.dest) ?? [];
    if (origin?.includes("$")) throw new Error(`the rewrite to ${origin} must name its host in full.`);
    routing.rewrites.push({ ...rule, origin, target: target.startsWith("/") ? target : `/${target}` });
  } else if (route.status && route.headers?.Location) {
    routing.redirects.push({ ...rule, location: route.headers.Location, status: route.status });
  } else if (route.headers) {
    const forReaders = Object.entries(route.headers).filter(([name]) => name !== REWRITE_CACHING);
    if (forReaders.length) routing.headers.push({ ...rule, headers: Object.fromEntries(forReaders) });
  }
}
