// What vercel.json sends to the zone, in the terms that other hosts share.

import { lineAt } from "../edit/text";
import { literal } from "../routing/conditions";
import { mainHostIn } from "../routing/main-domain";
import { destinationOf, type Rule, readZone } from "../routing/zone-rules";

export interface Forwarding {
  origin: string;
  canary?: string;
  /** The host at which the blog may be indexed. */
  mainHost?: string;
  basePath: string;
  /** Each is a whole path, or ends in `/*` for all below one. */
  paths: string[];
  /** The lines of the rules to the zone that have a condition, or change the path. */
  linesLeftOut: number[];
}

function pathsOf(rule: Rule, origin: string): string[] {
  const destination: string = destinationOf(rule.node)?.value.slice(origin.length);
  const [, path, rest] = /^((?:\/[\w.-]+)+)(\/?(?::\w+\*?|\$1))?$/.exec(destination) ?? [];
  if (!path || rule.isConditional) return [];
  return [...(rule.matches(path) ? [path] : []), ...(rest && rule.matches(`${path}/a/b`) ? [`${path}/*`] : [])];
}

export function readForwarding(vercelJson: string): Forwarding {
  const { origin, canary, basePath, rules } = readZone(vercelJson);
  const leftOut = rules.filter((rule) => pathsOf(rule, origin).length === 0);
  return {
    origin,
    canary,
    mainHost: mainHostIn(vercelJson),
    basePath,
    paths: [...new Set(rules.flatMap((rule) => pathsOf(rule, origin)))],
    linesLeftOut: leftOut.map(({ node }) => lineAt(vercelJson, node.offset)),
  };
}

/** Whether a host's pattern takes a path. In it, `*` is anything and `:name` is one segment. */
export function takes(pattern: string, path: string): boolean {
  const source = literal(pattern).replaceAll("\\*", ".*").replace(/:\w+/g, "[^/]+");
  return new RegExp(`^${source}$`).test(path);
}

/** Whether a host's pattern takes the blog as a whole, or any post, or its assets. */
export const takesBlog = (pattern: string, { basePath }: Forwarding): boolean =>
  [basePath, `${basePath}/`, `${basePath}/a-post`, "/_next/static/a.js"].some((path) => takes(pattern, path));

export const isBelowBlog = (pattern: string, { basePath }: Forwarding): boolean =>
  `${pattern}/`.startsWith(`${basePath}/`);
