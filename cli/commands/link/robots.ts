// robots.txt is a file of the app's, so that it does not depend on the zone.
import { posix } from "node:path";
import type { Plan } from "../../edit/plan";
import { publicDirOf } from "../../edit/spa";
import { OPEN_ROBOTS, sitemapOriginIn, withoutRobotsRule, withSitemap } from "../../routing/main-domain";
import { readZone, ruleFor, rulesOf } from "../../routing/zone-rules";

export const robotsFile = (plan: Plan, spaDir: string): string =>
  posix.join(publicDirOf(plan, plan.has(spaDir) ? spaDir : "."), "robots.txt");

/** Whether a rule gives /robots.txt to something of the site's own, such as a function. A file would hide that. */
export function servesOwnRobots(vercelJson: string): boolean {
  const rule = ruleFor(rulesOf(readZone(withoutRobotsRule(vercelJson)).tree), "/robots.txt");
  return rule !== undefined && !rule.matches("/a-file.txt");
}

/** Names the sitemap at `site`, or moves it from the path `from`. Returns vercel.json as it must then be. */
export function planRobots(plan: Plan, vercelJson: string, spaDir: string, from: string, site?: string): string {
  const file = robotsFile(plan, spaDir);
  const origin = site ?? sitemapOriginIn(plan.read(file), from);
  if (origin) {
    const instead = `Give it the line "${withSitemap("", origin, plan.basePath).trim()}".`;
    const change = (text: string): string => withSitemap(text || OPEN_ROBOTS, origin, plan.basePath, from);
    if (!plan.has(file) && servesOwnRobots(vercelJson))
      plan.advice.push(`A rule of yours serves robots.txt. ${instead}`);
    else plan.edit(file, "names the blog's sitemap", change, instead);
  }
  return plan.planned(file) ? withoutRobotsRule(vercelJson) : vercelJson;
}
