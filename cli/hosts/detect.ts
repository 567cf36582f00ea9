// Which host serves the app, as far as its files tell.
import { readdirSync } from "node:fs";
import { join, posix, relative, resolve } from "node:path";
import { wranglerProject } from "./cloudflare";
import { pagesFunctions } from "./cloudflare-pages";
import type { Site } from "./site";

export type OtherHost = "netlify" | "cloudflare";

/** The directories above the app, up to the repository's root. */
function parents({ plan }: Site): string[] {
  const found: string[] = [];
  for (let dir = "."; !plan.has(`${dir}/.git`); dir = posix.join(dir, "..")) {
    if (resolve(plan.dir, dir) === resolve(plan.dir, dir, "..")) return [];
    found.push(posix.join(dir, ".."));
  }
  return found;
}

/** In a monorepo, netlify.toml may be further up, and name the app as its base or output. */
function isNamedAbove(site: Site): boolean {
  const { plan } = site;
  return parents(site).some((dir) => {
    const app = relative(resolve(plan.dir, dir), plan.dir).replaceAll("\\", "/");
    const named = plan.read(`${dir}/netlify.toml`).matchAll(/^\s*(?:base|publish)\s*=\s*["'](?:\.?\/)?(.*?)["']/gm);
    return [...named].some(([, path]) => `${path}/`.startsWith(`${app}/`));
  });
}

function workflows({ plan }: Site): string {
  const dir = ".github/workflows";
  const names = plan.has(dir) ? readdirSync(join(plan.dir, dir)).filter((name) => /\.ya?ml$/.test(name)) : [];
  return names.map((name) => plan.read(`${dir}/${name}`)).join("\n");
}

const those = (signs: Record<OtherHost, boolean>): OtherHost[] =>
  (Object.keys(signs) as OtherHost[]).filter((host) => signs[host]);

/** A host's configuration counts for more than traces of its tools. */
export function detectHosts(site: Site): OtherHost[] {
  const { plan, publicFile } = site;
  const configured = those({
    netlify: plan.has("netlify.toml") || isNamedAbove(site),
    cloudflare: wranglerProject(site) !== undefined,
  });
  if (configured.length > 0) return configured;
  const tools = site.tooling + workflows(site);
  return those({
    netlify:
      plan.has(".netlify") ||
      plan.has("netlify") ||
      /netlify-cli|netlify deploy|@netlify\/|actions-netlify|netlify\/actions/.test(tools) ||
      // Cloudflare has neither forced rules nor proxies.
      /^[^#\n]*(\s\d{3}!|\shttps?:\S+[ \t]+200\b)/m.test(plan.read(publicFile("_redirects"))),
    cloudflare:
      plan.has(publicFile("_routes.json")) ||
      plan.has(publicFile("_worker.js")) ||
      /pages (deploy|dev|publish)|cloudflare\/pages-action|wrangler deploy --assets|@cloudflare\/vite-plugin/.test(
        tools,
      ) ||
      pagesFunctions(site).length > 0,
  });
}
