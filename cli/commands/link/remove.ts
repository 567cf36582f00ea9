// Takes the blog off the main domain.
import { posix } from "node:path";
import { getNodeValue } from "jsonc-parser";
import type { Plan } from "../../edit/plan";
import { removeHostRules } from "../../hosts";
import { isNoindexRule, withoutSitemap } from "../../routing/main-domain";
import { REWRITE_CACHING } from "../../routing/rules";
import { readZone, withoutCanary, withoutRules } from "../../routing/zone-rules";
import { removeLinksScript } from "../adopt/links-script";
import { removeVitePlugin } from "../adopt/vite-plugin";
import { robotsFile } from "./robots";

function withoutZone(vercelJson: string): string {
  const { origin, basePath } = readZone(vercelJson);
  return withoutRules(withoutCanary(vercelJson), (node) => {
    const { source, src, destination, dest, headers } = getNodeValue(node) ?? {};
    const isForBlog = RegExp(`^\\^?${basePath}[:(]`).test(String(source ?? src).replaceAll("\\", ""));
    const isOurHeader = isNoindexRule(node) || JSON.stringify(headers ?? "").includes(REWRITE_CACHING);
    return String(destination ?? dest).startsWith(`${origin}/`) || (isForBlog && isOurHeader);
  });
}

export function planRemoval(plan: Plan, vercelJson: string, spaDir: string): void {
  plan.edit(vercelJson, `no longer forwards ${plan.basePath}`, withoutZone, "Remove the zone's rules from it.");
  const robots = robotsFile(plan, spaDir);
  const change = (text: string): string => withoutSitemap(text, plan.basePath);
  if (plan.has(robots)) plan.edit(robots, "no longer names the blog's sitemap", change, "Remove that line.");
  removeLinksScript(plan, posix.join(spaDir, "index.html"));
  removeHostRules(plan, spaDir);
  removeVitePlugin(plan, spaDir);
}
