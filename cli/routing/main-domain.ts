// What search engines are told of the main domain: where the sitemap is, and that no other domain has the blog.
import { getNodeValue, type Node } from "jsonc-parser";
import { child, itemsOf, jsonItem, parseJson, spanOf } from "../edit/json";
import { lineEnding, splice } from "../edit/text";
import { addRules, asRoute, readZone, rewritesKey, withoutRules } from "./zone-rules";

/** `npm start` shows the site as production has it. */
const LOCAL_HOSTS = ["localhost", "127.0.0.1"];
const NOINDEX = { key: "X-Robots-Tag", value: "noindex" };

/** By its hosts, so that a rule whose `source` was widened to the whole app is still found. */
export function isNoindexRule(node: Node): boolean {
  const { headers, missing } = getNodeValue(node) ?? {};
  const exempts = (host: string): boolean => Array.isArray(missing) && missing.some((each) => each?.value === host);
  return JSON.stringify(headers ?? "").includes(NOINDEX.key) && LOCAL_HOSTS.every(exempts);
}

const headersKey = (tree: Node): string => (rewritesKey(tree) === "routes" ? "routes" : "headers");

/** The values of the rule's conditions. The main domain is the first. */
function exemptHosts(vercelJson: string): Node[] {
  const tree = parseJson(vercelJson);
  const rule = itemsOf(tree, headersKey(tree)).find(isNoindexRule);
  return rule ? itemsOf(rule, "missing").flatMap((condition) => child(condition, "value") ?? []) : [];
}

/** The host at which the blog may be indexed, once `link --site` has named it. */
export const mainHostIn = (vercelJson: string): string | undefined => exemptHosts(vercelJson)[0]?.value;

/** Marks the blog noindex on every other host, such as a branch's custom domain, which Vercel leaves unmarked. */
export function withMainHost(vercelJson: string, host: string): string {
  const [present] = exemptHosts(vercelJson);
  if (present) return splice(vercelJson, spanOf(present).start, spanOf(present).end, jsonItem(host));
  const { tree, basePath } = readZone(vercelJson);
  const source = `${basePath}:rest(/.*)?`;
  const missing = [host, ...LOCAL_HOSTS].map((value) => ({ type: "host", value }));
  const key = headersKey(tree);
  const rule =
    key === "routes"
      ? {
          src: asRoute({ source, destination: "/" }).src,
          missing,
          headers: { [NOINDEX.key]: NOINDEX.value },
          continue: true,
        }
      : { source, missing, headers: [NOINDEX] };
  return addRules(vercelJson, key, [rule]);
}

/** Through that rule, a zone that is down answers 5xx, which closes the whole domain to crawlers. */
export function withoutRobotsRule(vercelJson: string): string {
  const { origin, canary } = readZone(vercelJson);
  return withoutRules(vercelJson, (node) => {
    const { destination, dest } = getNodeValue(node) ?? {};
    return [origin, canary].some((zone) => (destination ?? dest) === `${zone}/robots.txt`);
  });
}

export const OPEN_ROBOTS = "User-agent: *\nAllow: /\n";

const sitemapLine = (basePath: string): RegExp =>
  RegExp(`^[ \\t]*sitemap[ \\t]*:[ \\t]*(https?://[^/\\s]+)${basePath}/sitemap\\.xml[ \\t]*(?:\\r?\\n|$)`, "im");

/** The origin at which a robots.txt names the blog's sitemap. */
export const sitemapOriginIn = (robots: string, basePath: string): string | undefined =>
  sitemapLine(basePath).exec(robots)?.[1];

export const withoutSitemap = (robots: string, basePath: string): string => robots.replace(sitemapLine(basePath), "");

/** `from` is the path that the blog had, if it has moved. */
export function withSitemap(robots: string, origin: string, basePath: string, from = basePath): string {
  if (sitemapOriginIn(robots, basePath) === origin) return robots;
  const rest = withoutSitemap(withoutSitemap(robots, from), basePath);
  const eol = lineEnding(robots);
  return `${rest}${/(^|\n)$/.test(rest) ? "" : eol}Sitemap: ${origin}${basePath}/sitemap.xml${eol}`;
}
