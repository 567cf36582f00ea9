import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, posix, relative } from "node:path";
import { EXIT, readArguments, UsageError } from "../../command";
import { formatChanges } from "../../edit/format";
import { Plan } from "../../edit/plan";
import { publicDirOf } from "../../edit/spa";
import { lineAt, readText, Uneditable } from "../../edit/text";
import { recover } from "../../edit/transaction";
import { type Host, parseHost, planHosts } from "../../hosts";
import { planReaderHeader } from "../../hosts/reader-header";
import type { Layout } from "../../local/layout";
import { configOf, requireProject } from "../../project";
import { withBasePath, withWorkerPath } from "../../routing/base-path";
import { mainHostIn, withMainHost } from "../../routing/main-domain";
import {
  CANARY,
  PLACEHOLDER,
  readZone,
  withCanary,
  withoutCanary,
  withZone,
  zoneOrigin,
} from "../../routing/zone-rules";
import { WORKER_SCRIPT } from "../adopt/service-worker";
import { planRemoval } from "./remove";
import { planRobots } from "./robots";

const COOKIE = `${CANARY.key}=${CANARY.value}`;

/** Earlier zones, oldest first. It is a file of its own because Vercel refuses unknown keys in vercel.json. */
const HISTORY = ".zone-history";

export const help = `Usage: blogzone link <zone-url>            release: send everyone to this zone
       blogzone link <zone-url> --canary   send only visitors with the cookie ${COOKIE} to it
       blogzone link --rollback            end the canary, or else go back to the zone before
       blogzone link --remove              take the blog off the main domain
       blogzone link                       show where the blog goes

It edits vercel.json, where it also moves the rules to a changed basePath, and keeps earlier zones
in ${HISTORY}. On Netlify or Cloudflare, that host's rules follow. Commit it all, and deploy the SPA.

  --site <url>    the main domain: robots.txt names the sitemap there, and on any other the blog is noindex
  --host <host>   netlify, cloudflare or vercel, where the app's files do not tell
  --dry-run       show the diff, and write nothing`;

interface State {
  text: string;
  history: string[];
}

function release({ text, history }: State, origin: string): State {
  const current = readZone(text).origin;
  const isNews = current !== origin && current !== PLACEHOLDER;
  return { text: withZone(text, origin), history: isNews ? [...history, current] : history };
}

function canary({ text, history }: State, origin: string): State {
  const current = readZone(text).origin;
  if (current === PLACEHOLDER) throw new Error("No zone is released yet. Run blogzone link <zone-url> first.");
  if (current === origin) throw new Error(`Everyone gets ${origin} already. A canary needs another address.`);
  return { text: withCanary(text, origin), history };
}

function rollback({ text, history }: State): State {
  if (readZone(text).canary) return { text: withoutCanary(text), history };
  const previous = history.at(-1);
  if (!previous) throw new Error(`${HISTORY} names no earlier zone. Run blogzone link <zone-url> with its address.`);
  return { text: withZone(text, zoneOrigin(previous)), history: history.slice(0, -1) };
}

const OPTIONS = {
  canary: { type: "boolean" },
  rollback: { type: "boolean" },
  remove: { type: "boolean" },
  site: { type: "string" },
  host: { type: "string" },
  "dry-run": { type: "boolean" },
} as const;

function chooseStep(options: { canary?: boolean; rollback?: boolean }, address?: string): (state: State) => State {
  if (options.rollback && (options.canary || address !== undefined)) {
    throw new UsageError("--rollback takes nothing else but --site, --host and --dry-run.");
  }
  if (options.rollback) return rollback;
  if (address === undefined && !options.canary) return (state) => state;
  return (state) =>
    (options.canary ? canary : release)(state, zoneOrigin(address ?? "", readZone(state.text).basePath));
}

/** Reads vercel.json and takes the step, at the path that the zone's configuration states. */
function relink(
  file: string,
  basePath: string | undefined,
  step: (text: string) => State,
): { before: string; after: State } {
  let text = "";
  try {
    text = readText(file);
    const from = readZone(text).basePath;
    const to = basePath ?? from;
    const after = step(withBasePath(text, from, to));
    if (readZone(after.text).basePath !== to)
      throw new Uneditable(`its rule for ${from} is not one that Blogzone wrote; move it to ${to} by hand`);
    return { before: text, after };
  } catch (error) {
    if (!(error instanceof Uneditable)) throw error;
    const line = error.offset === undefined ? "" : `:${lineAt(text, error.offset)}`;
    throw new Error(`${relative("", file)}${line}: ${error.message}. Nothing was changed.`);
  }
}

export interface Link {
  plan: Plan;
  /** vercel.json, as it will be. */
  text: string;
  spaDir: string;
}

interface Wishes {
  step?: (state: State) => State;
  host?: Host;
  /** The main domain, as it was typed. */
  site?: string;
}

const spaDirOf = ({ vercelJson, spa }: Layout): string =>
  relative(dirname(vercelJson), spa.dir).replaceAll("\\", "/") || ".";

/** With no wishes, it brings the site's files in step with vercel.json and the zone's configuration. */
export async function planLink(project: Layout, { step = (state) => state, host, site }: Wishes = {}): Promise<Link> {
  const file = project.vercelJson;
  const historyFile = join(dirname(file), HISTORY);
  const history = existsSync(historyFile) ? (readFileSync(historyFile, "utf8").match(/\S+/g) ?? []) : [];
  const config = await configOf(project.blog);
  const siteOrigin = site === undefined ? undefined : zoneOrigin(site, config?.basePath, "site");
  const { before, after } = relink(file, config?.basePath, (text) =>
    step({ text: siteOrigin ? withMainHost(text, new URL(siteOrigin).hostname) : text, history }),
  );
  const from = readZone(before).basePath;
  const { basePath, origin } = readZone(after.text);
  if (origin === siteOrigin) throw new UsageError("--site is the zone's own address. Give the app's domain.");

  const plan = new Plan(dirname(file), basePath);
  const spaDir = spaDirOf(project);
  const text = planRobots(plan, after.text, spaDir, from, siteOrigin);
  plan.edit(basename(file), `forwards ${basePath} to the zone`, () => text, "");
  planReaderHeader(plan, planHosts(plan, text, host, spaDir), config?.readerHeader);
  if (from !== basePath) planMove(plan, from, spaDir);
  if (plan.changes.size > 0) {
    plan.set(HISTORY, { content: after.history.length > 0 ? `${after.history.join("\n")}\n` : undefined });
  }
  return { plan, text, spaDir };
}

/** Returns the exit code. */
function carryOut(plan: Plan, isDryRun = false): number {
  formatChanges(plan, WORKER_SCRIPT);
  if (isDryRun) console.log(plan.diff());
  else plan.apply();
  plan.report(isDryRun);
  return plan.byHand.length > 0 ? EXIT.failed : EXIT.ok;
}

function remove(project: Layout, isDryRun?: boolean): number {
  const file = project.vercelJson;
  const { before } = relink(file, undefined, (text) => ({ text, history: [] }));
  const plan = new Plan(dirname(file), readZone(before).basePath);
  planRemoval(plan, basename(file), spaDirOf(project));
  plan.set(HISTORY, {});
  const code = carryOut(plan, isDryRun);
  console.log(isDryRun ? "Nothing was written." : `Once this is deployed, ${plan.basePath} is the app's again.`);
  return code;
}

export async function run(args: string[]): Promise<number> {
  const { options, argument } = readArguments(args, OPTIONS);
  const { "dry-run": isDryRun, remove: removes, ...others } = options;
  if (removes && (argument !== undefined || Object.keys(others).length > 0))
    throw new UsageError("--remove takes nothing else but --dry-run.");
  const wishes = { step: chooseStep(options, argument), host: parseHost(options.host), site: options.site };
  const project = requireProject();
  recover(dirname(project.vercelJson), isDryRun);
  if (removes) return remove(project, isDryRun);

  const { plan, text } = await planLink(project, wishes);
  const zone = readZone(text);
  if (argument && !mainHostIn(text)) {
    plan.advice.push("Name the main domain with --site, so that robots.txt has the sitemap and staging is noindex.");
  }
  const code = carryOut(plan, isDryRun);
  console.log(`${zone.basePath} goes to ${zone.origin}${zone.origin === PLACEHOLDER ? ", the placeholder" : ""}.`);
  if (zone.canary) console.log(`With the cookie ${COOKIE}, it goes to ${zone.canary}.`);
  if (isDryRun) {
    console.log("Nothing was written.");
  } else if (plan.byHand.length > 0) {
    console.log("That is so in vercel.json alone. Make the edits by hand, then run blogzone link with no argument.");
  } else if (plan.changes.size > 0) {
    const header = zone.canary ? ` --header 'Cookie: ${COOKIE}'` : "";
    console.log(`Commit the change and deploy it, then run: blogzone verify <site-url>${header}`);
  }
  return code;
}

function planMove(plan: Plan, from: string, spaDir: string): void {
  const worker = posix.join(publicDirOf(plan, spaDir), WORKER_SCRIPT);
  const change = (text: string): string => withWorkerPath(text, plan.basePath);
  if (plan.has(worker)) plan.edit(worker, "follows the blog", change, `Set BLOG_PATH in it to "${plan.basePath}".`);
  plan.advice.push(
    `The blog has moved from ${from}. Redirect that on your host if it has had readers.`,
    "In an adopted app, run blogzone adopt again, for its service worker.",
    "If the app has the client, run blogzone client again.",
  );
}
