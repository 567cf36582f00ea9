import { Uneditable } from "../edit/text";
import { PAGES_FUNCTION, planPages } from "./cloudflare-pages";
import { planWorker, WORKER } from "./cloudflare-workers";
import { formatOf } from "./config-file";
import { type Forwarding, isBelowBlog } from "./forwarding";
import { REDIRECTS_FILE } from "./netlify-rules";
import type { Site } from "./site";

/** In the order that Wrangler looks for them. */
const CONFIGS = ["wrangler.json", "wrangler.jsonc", "wrangler.toml"];

export const hasCloudflareRules = ({ plan }: Site): boolean => plan.has(PAGES_FUNCTION) || plan.has(WORKER);

/** What Wrangler's configuration deploys. A Worker that is only an API says nothing of the app. */
export function wranglerProject({ plan }: Site): { file: string; product: "pages" | "workers" } | undefined {
  const file = CONFIGS.find((name) => plan.has(name));
  if (!file) return undefined;
  try {
    const config = formatOf(file).read(plan.read(file));
    if ("pages_build_output_dir" in config) return { file, product: "pages" };
    return "assets" in config || "site" in config ? { file, product: "workers" } : undefined;
  } catch (error) {
    // The edit of it then says what is wrong.
    if (error instanceof Uneditable) return { file, product: "workers" };
    throw error;
  }
}

export function planCloudflare(site: Site, forwarding: Forwarding): void {
  const { plan } = site;
  const project = wranglerProject(site);
  if (project?.product === "workers") {
    planWorker(site, project.file, forwarding);
  } else if (!project && /wrangler (deploy|versions)|@cloudflare\/vite-plugin/.test(site.tooling)) {
    plan.byHand.push('The app seems to be a Worker. Give it a wrangler.jsonc with "assets", and run this again.');
  } else {
    if (!project && !plan.has(PAGES_FUNCTION)) {
      plan.advice.push(
        `The app is taken for a Pages project. For a Worker, delete ${PAGES_FUNCTION}, add a wrangler.jsonc with "assets", and run this again.`,
      );
    }
    planPages(site, forwarding);
  }

  const file = site.publicFile("_redirects");
  for (const { from, to } of REDIRECTS_FILE.redirects(plan.planned(file))) {
    if (!isBelowBlog(from, forwarding)) continue;
    plan.advice.push(`${file}: the rule from ${from} to ${to} no longer runs, since the zone answers that URL.`);
  }
}

/** The script may hold the site's own edits, so its removal is left to the site. */
export function reportCloudflareRules({ plan, publicFile }: Site): void {
  if (plan.has(PAGES_FUNCTION))
    plan.byHand.push(`Delete ${PAGES_FUNCTION}, and the blog's paths in ${publicFile("_routes.json")}.`);
  if (plan.has(WORKER))
    plan.byHand.push(`Delete ${WORKER}. In Wrangler's configuration, restore main and assets.run_worker_first.`);
}
