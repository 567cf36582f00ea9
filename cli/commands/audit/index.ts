import { accessSync, constants, existsSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { AUDIT_CAUSES, audit, type Finding, type Report } from "../../../engine";
import { EXIT, readArguments, UsageError } from "../../command";
import { findRedirect } from "../../local/gateway/route";
import { findProject } from "../../project";
import { type Routing, readRouting } from "../../routing/rules";
import { chooseWordPress, readSeconds, siteConfig, siteEnvironment } from "../site-input";
import { withEngine } from "../with-engine";
import { toHtml } from "./html";
import { showProgress } from "./progress";
import { toText } from "./text";

export const help = `Usage: blogzone audit [wordpress-url] [options]

Reads every post, page and served entry as the blog would, and WordPress's own page of it as a visitor. It reports by
cause what the blog would show that WordPress keeps from visitors, what it would lose, and the URLs of WordPress's
sitemap that would not be served.
It changes nothing. The address defaults to WP_BASE_URL, and your site's settings apply if you run it there.

  --json                print the report as JSON, with every post
  --html <file>         also write the report as a web page
  --ignore <causes>     leave these out, as in --ignore script,provider-script:example.com
  --strict              fail on what is changed, as well as on what is leaked or lost
  --every-url           ask about each URL, and not only a few of each shape; it is slow
  --timeout <seconds>   the time limit for reading a batch of posts or a sitemap (default 30)

Exit codes: 0 nothing is leaked or lost, 1 something is, 2 wrong usage, 3 WordPress could not be read to the end.`;

const OPTIONS = {
  json: { type: "boolean", default: false },
  html: { type: "string" },
  ignore: { type: "string", multiple: true },
  strict: { type: "boolean", default: false },
  "every-url": { type: "boolean", default: false },
  timeout: { type: "string", default: "30" },
} as const;

function readIgnored(typed: string[] = []): (finding: Finding) => boolean {
  const names = typed.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean);
  const unknown = names.find((name) => !AUDIT_CAUSES.some((cause) => cause === name.split(":")[0]));
  if (unknown) throw new UsageError(`There is no cause "${unknown}". The causes are: ${AUDIT_CAUSES.join(", ")}.`);
  return ({ cause, subject }) => names.includes(cause) || names.includes(`${cause}:${subject}`);
}

/** Before the audit, which may take minutes. */
function checkWritable(file: string): void {
  const existing = statSync(resolve(file), { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new UsageError("--html takes the name of a file, such as audit.html.");
  try {
    accessSync(existing ? file : dirname(file), constants.W_OK);
  } catch {
    throw new UsageError(`${file} cannot be written. Check that its directory exists.`);
  }
}

function routingOf(file: string | undefined): Routing | undefined {
  try {
    return file && existsSync(file) ? readRouting(file) : undefined;
  } catch (error) {
    // An app that has not adopted the blog yet may have rules that only Vercel runs.
    console.error(`${(error as Error).message} Its redirects are not taken into account.`);
    return undefined;
  }
}

export async function run(args: string[]): Promise<number> {
  const { options, argument } = readArguments(args, OPTIONS);
  const seconds = readSeconds(options.timeout);
  const isIgnored = readIgnored(options.ignore);
  if (options.html !== undefined) checkWritable(options.html);
  const chosen = await siteConfig();
  const routing = routingOf(findProject()?.vercelJson);
  const redirectOf = ({ pathname, search }: URL): string | undefined =>
    routing && findRedirect(routing, { path: pathname, query: search.slice(1), headers: {} })?.location;
  const settings = chooseWordPress(siteEnvironment(), argument, chosen.basePath);

  const { update: progress, end } = showProgress(process.stderr);
  const found = await withEngine(chosen, settings, () =>
    audit({ seconds, everyUrl: options["every-url"], redirectOf, progress }),
  ).finally(end);

  const ignored = [...new Set(found.findings.filter(isIgnored).map(({ title }) => title))];
  const report: Report = {
    ...found,
    notes: [...found.notes, ...(ignored.length ? [`Left out by --ignore: ${ignored.join("; ")}.`] : [])],
    findings: found.findings.filter((finding) => !isIgnored(finding)),
  };
  console.log(options.json ? JSON.stringify(report, null, 2) : toText(report));
  if (options.html) {
    writeFileSync(options.html, toHtml(report));
    console.error(`The report is in ${options.html}.`);
  }
  if (!report.complete) return EXIT.unreachable;
  return report.findings.some(({ level }) => level !== "changed" || options.strict) ? EXIT.failed : EXIT.ok;
}
