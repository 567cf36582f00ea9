import { getNodeValue, type Node } from "jsonc-parser";
import { child, itemsOf, jsonItem, parseJson, spanOf } from "../../edit/json";
import type { Plan } from "../../edit/plan";
import { splice } from "../../edit/text";
import { type Host, planHosts } from "../../hosts";
import { withBasePath } from "../../routing/base-path";
import { OPEN_ROBOTS, withoutRobotsRule } from "../../routing/main-domain";
import { REWRITE_CACHING } from "../../routing/rules";
import {
  addRules,
  asRoute,
  basePathIn,
  PLACEHOLDER,
  readZone,
  rewritesKey,
  ruleFor,
  rulesOf,
  withZone,
} from "../../routing/zone-rules";
import { robotsFile, servesOwnRobots } from "../link/robots";
import { readTemplate, toJson } from "../template";

const FILE = "vercel.json";
const pathsOfBlog = (basePath: string): string[] => [basePath, `${basePath}/a-post`, "/_next/static/a.js"];

interface Rewrite {
  source: string;
  destination: string;
}

function ownRules(basePath: string): string {
  const text = readTemplate(FILE).toString();
  return withBasePath(text, readZone(text).basePath, basePath);
}

/** Blogzone's own rewrites are the one statement of what goes to the zone. Its other rules are for its own SPA. */
function ownRewrites(origin: string, basePath: string): { toZone: Rewrite[]; toSpa: Rewrite[] } {
  const { tree, rules } = readZone(withZone(ownRules(basePath), origin));
  const values = (some: { node: Node }[]) => some.map(({ node }) => getNodeValue(node));
  return { toZone: values(rules), toSpa: values(rulesOf(tree).filter((rule) => !rule.origin)) };
}

export function planRouting(plan: Plan, host?: Host): void {
  // Where vercel.json is left to the user, the host gets what they are told to put there.
  const text = planVercelJson(plan) ? plan.planned(FILE) : ownRules(plan.basePath);
  planHosts(plan, text, host);
}

/** `link --site` adds the sitemap, once the main domain is known. Until then, an earlier release's rule serves it. */
export function planRobotsFile(plan: Plan): void {
  const [file, text] = [robotsFile(plan, "."), plan.planned(FILE)];
  if (plan.has(file) || plan.byHand.length > 0 || withoutRobotsRule(text) !== text || servesOwnRobots(text)) return;
  plan.set(file, { content: OPEN_ROBOTS, why: "lets crawlers in, whether or not the zone is up" });
}

/** Returns whether the file will forward the blog. */
function planVercelJson(plan: Plan): boolean {
  const { basePath } = plan;
  const { toZone, toSpa } = ownRewrites(PLACEHOLDER, basePath);
  const instead = `Put these first in its "rewrites":\n${toZone.map((rule) => `      ${jsonItem(rule)},`).join("\n")}`;
  if (plan.has("vercel.ts")) {
    plan.byHand.push(`vercel.ts: Blogzone reads and edits only vercel.json. Move your rules there. ${instead}`);
    return false;
  }
  const change = (text: string) => {
    if (text.trim() === "") return toJson({ rewrites: [...toZone, ...toSpa], headers: [cachingRule(basePath)] });
    const rules = rulesOf(parseJson(text));
    const moved = ruleFor(rules, "/_next/a")?.origin ? withBasePath(text, basePathIn(rules), basePath) : text;
    const merged = withoutRewriteCache(withZoneRules(withoutSimpleRoutes(moved), basePath), basePath);
    reportConflicts(plan, text);
    return merged;
  };
  return plan.edit(FILE, `forwards ${basePath} to the zone`, change, instead);
}

function addRewrites(text: string, rewrites: Rewrite[]): string {
  const key = rewritesKey(parseJson(text));
  return addRules(text, key, key === "routes" ? rewrites.map(asRoute) : rewrites);
}

function cachingRule(basePath: string): { source: string } {
  const own = itemsOf(parseJson(ownRules(basePath)), "headers").map((node) => getNodeValue(node));
  return own.find(({ headers }) => headers[0].key === REWRITE_CACHING);
}

function withoutRewriteCache(text: string, basePath: string): string {
  const tree = parseJson(text);
  if (text.includes(REWRITE_CACHING)) return text;
  const rule = cachingRule(basePath);
  if (rewritesKey(tree) !== "routes") return addRules(text, "headers", [rule]);
  const { src } = asRoute({ source: rule.source, destination: "/" });
  return addRules(text, "routes", [{ src, headers: { [REWRITE_CACHING]: "0" }, continue: true }]);
}

function withZoneRules(text: string, basePath: string): string {
  const rules = rulesOf(parseJson(text));
  // A zone that is linked already has both /blog and /_next. With /blog alone it is an earlier blog; with more, a catch-all.
  const [blog, , assets] = pathsOfBlog(basePath).map((path) => ruleFor(rules, path)?.origin);
  const origin = blog && blog === assets && blog !== ruleFor(rules, "/about")?.origin ? blog : PLACEHOLDER;
  const present = rules
    .filter((rule) => blog === origin && rule.origin === origin)
    .map(({ node }) => getNodeValue(node));
  const missing = ownRewrites(origin, basePath).toZone.filter(
    (rule) => !present.some(({ source, src }) => source === rule.source || src === asRoute(rule).src),
  );
  return addRewrites(text, missing);
}

/** Legacy `routes` that only fall back to index.html become the rewrite that means the same, which runs locally too. */
function withoutSimpleRoutes(text: string): string {
  const tree = parseJson(text);
  const property = child(tree, "routes")?.parent;
  const routes = itemsOf(tree, "routes").map((node) => getNodeValue(node) ?? {});
  const [fallback, ...others] = routes.filter(({ handle }) => handle !== "filesystem");
  if (!property || !fallback || others.length > 0 || child(tree, "rewrites")) return text;
  const { src, dest, status = 200, ...more } = fallback;
  const pattern = /^\^?\/?\(?(\.[*+]|\[\^\.\]\+)\)?\$?$/.exec(src)?.[1];
  const { start, end } = spanOf(property);
  const hasComment = /\/[/*]/.test(text.slice(start, end));
  if (!pattern || !/^\/?(index\.html)?$/.test(dest) || status !== 200 || Object.keys(more).length || hasComment)
    return text;
  const emptied = splice(text, start, end, '"rewrites": []');
  return addRewrites(emptied, [{ source: `/(${pattern})`, destination: "/index.html" }]);
}

/** The user's own rules that would also act on the blog. Only they can say what should become of them. */
function reportConflicts(plan: Plan, text: string): void {
  const tree = parseJson(text);
  const at = (node: Node) => plan.place(FILE, node.offset);
  const onBlog = (key: string) =>
    rulesOf(tree, key).filter((rule) => !rule.isConditional && pathsOfBlog(plan.basePath).some(rule.matches));

  const slash = child(tree, "trailingSlash");
  if (slash?.value === true) {
    plan.byHand.push(`${at(slash)}: "trailingSlash": true loops with the blog, which removes the slash. Remove it.`);
  }
  const routes = child(parseJson(withoutSimpleRoutes(text)), "routes") && child(tree, "routes");
  if (routes) {
    plan.byHand.push(
      `${at(routes)}: Vercel runs legacy "routes", but the local gateway and nginx do not. To run the site there, restate them as "redirects", "headers" and "rewrites".`,
    );
  }
  for (const { node } of onBlog("redirects")) {
    plan.byHand.push(`${at(node)}: this redirect takes the blog's URLs. Remove it, or narrow its "source".`);
  }
  for (const { node } of onBlog("headers")) {
    const names = itemsOf(node, "headers").map((header) => child(header, "key")?.value);
    const harmful = names.filter((name) => /^(cache-control|content-security-policy|x-robots-tag)$/i.test(name));
    if (harmful.length === 0) continue;
    plan.byHand.push(
      `${at(node)}: this rule replaces the blog's own ${harmful.join(" and ")}. Leave the blog out of its "source", as in "/((?!${plan.basePath.slice(1)}$|${plan.basePath.slice(1)}/|_next/).*)".`,
    );
  }
  const rules = rulesOf(tree);
  const earlier = ruleFor(rules, `${plan.basePath}/a-post`);
  if (earlier?.origin && !earlier.matches("/about") && ruleFor(rules, "/_next/a")?.origin !== earlier.origin) {
    plan.advice.push(`${at(earlier.node)}: the zone's rules now come before this one to ${earlier.origin}. Remove it.`);
  }
}
