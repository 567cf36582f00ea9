import { readdirSync } from "node:fs";
import { join } from "node:path";
import { jsonItem } from "../edit/json";
import { Uneditable } from "../edit/text";
import { stringsIn, withBlogRoutes } from "./cloudflare-routes";
import { planScript } from "./cloudflare-script";
import { formatOf } from "./config-file";
import { type Forwarding, isBelowBlog, takes, takesBlog } from "./forwarding";
import type { Site } from "./site";

/** To Pages, the brackets mean every path that no other function has. */
export const PAGES_FUNCTION = "functions/[[blogzone]].js";

const EXPORTS = ["export const onRequest = ({ request, next }) => forward(request, next);"];

/** The sources in `functions/` that Pages would run. Netlify and Firebase use that name too. */
export function pagesFunctions({ plan }: Site): string[] {
  const below = (dir: string): string[] =>
    readdirSync(join(plan.dir, dir), { withFileTypes: true }).flatMap((entry) => {
      if (entry.isDirectory()) return entry.name === "node_modules" ? [] : below(`${dir}/${entry.name}`);
      return /\.[cm]?[jt]sx?$/.test(entry.name) ? [`${dir}/${entry.name}`] : [];
    });
  const exportsHandler = /\bexport\s+(?:(?:async\s+)?function\s+|const\s+|\{[^}]*)onRequest/;
  return plan.has("functions/") ? below("functions").filter((file) => exportsHandler.test(plan.read(file))) : [];
}

export function planPages(site: Site, forwarding: Forwarding): void {
  const { plan } = site;
  const ownWorker = site.publicFile("_worker.js");
  const earlier = planScript(plan, PAGES_FUNCTION, { exports: EXPORTS }, forwarding);
  if (plan.has(ownWorker)) {
    plan.byHand.push(
      `${ownWorker}: with this file, Pages ignores functions/. Move its code to functions/_middleware.js.`,
    );
  }
  if (earlier) planRoutes(site, forwarding, earlier);
  reportOwnFunctions(site, forwarding);
}

const routeOf = (file: string): string =>
  file
    .replace(/^functions|(\/index)?\.\w+$/g, "")
    .replace(/\[\[.*\]\]|_middleware$/, "*")
    .replace(/\[(\w+)\]/g, ":$1") || "/";

function planRoutes(site: Site, forwarding: Forwarding, earlier: string[]): void {
  const { plan } = site;
  const file = site.publicFile("_routes.json");
  // Without the file, Pages runs the function for every request, and counts each against the plan.
  const own = pagesFunctions(site).filter((name) => name !== PAGES_FUNCTION);
  const patterns = [...new Set(own.map((name) => routeOf(name).replace(/:.*/, "*")))];
  // A function for a folder also takes the folder's own path.
  const wanted = [...new Set(patterns.flatMap((each) => [each.replace(/(?<=.)\/\*$/, ""), each]))];
  const include = wanted.filter((each) => !wanted.some((other) => other !== each && takes(other, each)));
  const initial = `{ "version": 1, "include": ${jsonItem(include)}, "exclude": [] }\n`;
  if (!plan.has(file))
    plan.advice.push(`${file}: Pages runs a function only for the paths in it. Add those of any new one.`);
  function change(present: string): string {
    const text = plan.has(file) ? present : initial;
    const format = formatOf(file);
    const { include, exclude } = format.read(text);
    if (!Array.isArray(include)) throw new Uneditable('"include" is not an array');
    const list = { format, path: ["include"], listed: stringsIn(include), excluded: stringsIn(exclude) };
    return withBlogRoutes(text, list, forwarding, earlier);
  }
  plan.edit(file, "runs the function for the blog", change, `"include" needs ${jsonItem(forwarding.paths)}.`);
}

function reportOwnFunctions(site: Site, forwarding: Forwarding): void {
  const { plan } = site;
  for (const file of pagesFunctions(site).filter((name) => name !== PAGES_FUNCTION)) {
    const isMiddleware = /\/_middleware\.\w+$/.test(file);
    const route = routeOf(file);
    if (!takesBlog(route, forwarding) && !isBelowBlog(route, forwarding)) continue;
    if (isMiddleware) {
      plan.advice.push(`${file}: it runs on the blog too. Keep the blog's Content-Security-Policy and Cache-Control.`);
    } else if (!plan.read(file).includes("[[blogzone]]")) {
      plan.byHand.push(
        `${file}: this function takes URLs of the blog. Remove it, or have it first call onRequest of ${PAGES_FUNCTION}, with its own work as next.`,
      );
    }
  }
}
