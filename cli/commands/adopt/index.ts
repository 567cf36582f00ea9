import { readdirSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { CONFIG_FILE, DEFAULT_BASE_PATH, parseBasePath } from "../../../engine";
import { EXIT, readArguments, shellWord, UsageError } from "../../command";
import { formatChanges } from "../../edit/format";
import { Plan } from "../../edit/plan";
import { readSpa, type Spa } from "../../edit/spa";
import { recover } from "../../edit/transaction";
import { parseHost } from "../../hosts";
import { configOf, isFirstRelease, LAUNCHER, ZONE_DIR } from "../../project";
import { configWith, TARBALL, VERSION, zoneFiles } from "../zone-files";
import { reportBlogLinks } from "./blog-links";
import { planComponents, tryComponents } from "./components";
import { planLinksScript } from "./links-script";
import { planRobotsFile, planRouting } from "./routing";
import { planServiceWorker, WORKER_SCRIPT } from "./service-worker";
import { planTooling } from "./tooling";
import { planVitePlugin } from "./vite-plugin";
import { layoutOf, planIgnores, planScripts } from "./zone";

export const help = `Usage: blogzone adopt <spa-dir> [options]

Adds the blog to a Vite SPA: the zone in ${ZONE_DIR}/, its rules in vercel.json, and the service
worker's denylist. Running it again changes nothing. It exits with 1 if an edit is left to you.

  --base-path <path>   where the blog goes on your domain (default /blog)
  --header <file>      the app's own header, for the blog to wear
  --footer <file>      and its footer
  --host <host>        netlify, cloudflare or vercel, where the app's files do not tell
  --dry-run            show the diff, and write nothing`;

export async function run(args: string[]): Promise<number> {
  const { options, argument } = readArguments(args, {
    "dry-run": { type: "boolean" },
    "base-path": { type: "string" },
    header: { type: "string" },
    footer: { type: "string" },
    host: { type: "string" },
  });
  if (!argument) throw new UsageError("Give the SPA's directory, or . for this one.");
  recover(argument, options["dry-run"]);
  const config = await configOf(resolve(argument, ZONE_DIR));
  const plan = new Plan(resolve(argument), chooseBasePath(argument, config?.basePath, options["base-path"]));
  const hasZone = plan.has(`${ZONE_DIR}/${LAUNCHER}`);
  const tarball = /(?<=file:)blogzone-.*\.tgz/.exec(plan.read(`${ZONE_DIR}/package.json`))?.[0];
  if (hasZone ? tarball && tarball !== TARBALL : isFirstRelease(plan.dir)) {
    throw new Error(
      `${plan.dir} is a Blogzone site already, of another release. To move it to ${VERSION}, run: blogzone upgrade`,
    );
  }
  if (
    ["scripts/blogzone.mjs", "../scripts/blogzone.mjs", `../${ZONE_DIR}/${LAUNCHER}`].some((name) => plan.has(name))
  ) {
    throw new Error(`${plan.dir} is part of a Blogzone site already.`);
  }
  const spa = readSpa(plan);
  if (!hasZone && plan.has(ZONE_DIR) && readdirSync(join(plan.dir, ZONE_DIR)).length > 0) {
    throw new Error(`${join(plan.dir, ZONE_DIR)} holds something else. Move it away: the zone goes there.`);
  }

  planRouting(plan, parseHost(options.host));
  planRobotsFile(plan);
  planServiceWorker(plan, spa);
  planVitePlugin(plan);
  planLinksScript(plan, posix.join(spa.root, "index.html"));
  planTooling(plan, spa);
  const start = planScripts(plan, spa);
  const components = planComponents(plan, spa, options, config?.components);
  reportBlogLinks(plan, spa);
  reportStaticFiles(plan, spa);
  const zone = hasZone ? undefined : zoneFiles(configWith({ basePath: plan.basePath, components }), layoutOf(spa));

  if (zone && plan.has(".gitignore")) planIgnores(plan, zone);
  formatChanges(plan, WORKER_SCRIPT);
  for (const [name, file] of zone ?? []) plan.set(`${ZONE_DIR}/${name}`, file);
  if (options["dry-run"]) console.log(plan.diff());
  else plan.apply();
  if (components && !options["dry-run"]) await tryComponents(plan);
  if (plan.changes.size === 0) console.log("Nothing to change.\n");
  plan.report(options["dry-run"], zone && [`${ZONE_DIR}/: the zone, ${zone.size} new files`]);
  const enter = plan.dir === process.cwd() ? "" : `cd ${shellWord(argument)} && `;
  const when = plan.byHand.length > 0 ? "Once the edits by hand are made, to" : "To";
  console.log(options["dry-run"] ? "Nothing was written." : `${when} run your SPA with the blog: ${enter}${start}`);
  return plan.byHand.length > 0 ? EXIT.failed : EXIT.ok;
}

/** Once there is a zone, its configuration decides. */
function chooseBasePath(dir: string, stated: string | undefined, typed: string | undefined): string {
  const zone = join(dir, ZONE_DIR);
  let asked: string | undefined;
  try {
    asked = typed === undefined ? undefined : parseBasePath(typed, "--base-path");
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  if (asked && stated && asked !== stated) {
    throw new UsageError(`The blog is at ${stated}. To move it, change basePath in ${join(zone, CONFIG_FILE)} first.`);
  }
  return stated ?? asked ?? DEFAULT_BASE_PATH;
}

/** A static file wins over a rewrite. */
function reportStaticFiles(plan: Plan, spa: Spa): void {
  const blog = posix.join(spa.publicDir, plan.basePath.slice(1));
  if (plan.has(blog)) plan.advice.push(`${blog}: a file in here hides the blog's page at the same URL.`);
}
