// Restates vercel.json's rules to the zone for an app on Netlify or Cloudflare.

import { UsageError } from "../command";
import type { Plan } from "../edit/plan";
import { hasCloudflareRules, planCloudflare, reportCloudflareRules } from "./cloudflare";
import { detectHosts, type OtherHost } from "./detect";
import { readForwarding } from "./forwarding";
import { hasNetlifyRules, planNetlify, removeNetlifyRules } from "./netlify";
import { readSite, type Site } from "./site";

const HOSTS = ["netlify", "cloudflare", "vercel"] as const;
export type Host = (typeof HOSTS)[number];

export function parseHost(typed: string | undefined): Host | undefined {
  if (typed === undefined) return undefined;
  const name = typed
    .trim()
    .toLowerCase()
    .replace(/^cloudflare[- ](pages|workers)$/, "cloudflare");
  const host = HOSTS.find((each) => each === name);
  if (!host) throw new UsageError(`--host is "${typed}". Give netlify, cloudflare or vercel.`);
  return host;
}

/** Rules that were written once keep following, so a choice need not be repeated. */
function chooseHosts(site: Site, asked: Host | undefined): OtherHost[] {
  const { plan } = site;
  const chosen: OtherHost[] = [];
  if (asked ? asked === "netlify" : hasNetlifyRules(site)) chosen.push("netlify");
  if (asked === "cloudflare" || hasCloudflareRules(site)) chosen.push("cloudflare");
  if (asked || chosen.length > 0) return chosen;

  const found = detectHosts(site);
  if (found.length > 1) {
    plan.byHand.push(
      "There are signs of both Netlify and Cloudflare, so neither forwards the blog. Run this again with --host netlify or --host cloudflare.",
    );
    return [];
  }
  const shared = ["_redirects", "_headers"].map(site.publicFile).find((file) => plan.has(file));
  if (found.length > 0 || !shared) return found;
  plan.advice.push(
    `${shared}: Netlify and Cloudflare both read this file, and the rules are Netlify's. On Cloudflare they cannot work: run this again with --host cloudflare.`,
  );
  return ["netlify"];
}

/** `vercelJson` is that file's text as it will be, and `spaDir` is relative to the plan's directory. Returns the hosts. */
export function planHosts(plan: Plan, vercelJson: string, asked?: Host, spaDir = "."): OtherHost[] {
  const site = readSite(plan, spaDir);
  const hosts = chooseHosts(site, asked);
  if (!hosts.includes("netlify")) removeNetlifyRules(site);
  if (hosts.length === 0) return hosts;
  const forwarding = readForwarding(vercelJson);
  for (const line of forwarding.linesLeftOut) {
    plan.advice.push(
      `vercel.json:${line}: this rule has a condition or changes the path, so other hosts do not get it.`,
    );
  }
  if (hosts.includes("netlify")) planNetlify(site, forwarding);
  if (hosts.includes("cloudflare")) planCloudflare(site, forwarding);
  return hosts;
}

export function removeHostRules(plan: Plan, spaDir: string): void {
  const site = readSite(plan, spaDir);
  removeNetlifyRules(site);
  reportCloudflareRules(site);
}
