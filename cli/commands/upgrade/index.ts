import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { EXIT, readArguments, shellWord, UsageError } from "../command";
import { LAUNCHER, RELEASE_1_DIR, ZONE_DIR } from "../project";
import { VERSION } from "../zone-files";
import { JOURNAL, undoUnfinished } from "./changes";
import { planDependent } from "./dependent";
import { planRelease1 } from "./release-1";
import { Upgrade } from "./upgrade";

export const help = `Usage: blogzone upgrade [dir] [--dry-run]

Moves a site to the release of this command, ${VERSION}. No edit of yours is lost: it is carried over, or kept
as a patch and reported. Running it again changes nothing. It exits with 1 if a change is left to you.

  --dry-run   show the plan, and write nothing`;

/** A file that only such a site has. */
const MARKS = {
  unfinished: JOURNAL,
  dependent: `${ZONE_DIR}/${LAUNCHER}`,
  adopted: `${RELEASE_1_DIR}/blogzone.json`,
  created: "scripts/src/site/layout.ts",
};

function findSite(start: string): { dir: string; kind: string } {
  for (let dir = start; ; dir = dirname(dir)) {
    const kind = Object.entries(MARKS).find(([, name]) => existsSync(join(dir, name)))?.[0];
    const isInAnApp = dir === join(dirname(dir), RELEASE_1_DIR) && existsSync(join(dir, "blogzone.json"));
    if (kind && !isInAnApp) return { dir, kind };
    if (!isInAnApp && (dir === dirname(dir) || existsSync(join(dir, ".git")))) {
      throw new Error(`${start} is not in a Blogzone site. To add the blog to an SPA, run: blogzone adopt`);
    }
  }
}

export async function run(args: string[]): Promise<number> {
  const { options, argument = "." } = readArguments(args, { "dry-run": { type: "boolean" } });
  const isDry = Boolean(options["dry-run"]);
  if (!existsSync(argument)) throw new UsageError(`There is no directory ${argument}.`);
  const found = findSite(resolve(argument));
  if (found.kind === "unfinished") {
    if (isDry) throw new Error("An upgrade was stopped half-way. Run this without --dry-run, to start it again.");
    console.log("An upgrade was stopped half-way. Undoing it, and starting again.\n");
  }
  if (!isDry) undoUnfinished(found.dir);

  const { dir, kind } = findSite(found.dir);
  const upgrade = new Upgrade(dir);
  let from = "release 1";
  if (kind === "dependent") from = planDependent(upgrade);
  else await planRelease1(upgrade, kind === "adopted");
  if (upgrade.isEmpty) {
    console.log(
      `Nothing to change. This site is on ${VERSION}, as this command is. For a later release, run its command.`,
    );
    return EXIT.ok;
  }

  const report = [
    list("Carried over", upgrade.carried),
    list(`Edits that no longer reach the blog, kept in ${upgrade.patches}/`, upgrade.kept),
    list("To do by hand", upgrade.byHand),
    list("To look at", upgrade.advice),
  ].join("");
  const title = `${from} to ${from === VERSION ? "another build of it" : VERSION}`;
  const summary = list(isDry ? "Would change" : "Changed", describe(upgrade));
  if (upgrade.kept.length > 0) upgrade.keep("report.txt", `From ${title}.\n\n${report}`);
  const enter = dir === process.cwd() ? "" : `cd ${shellWord(dir)} && `;
  if (!isDry) upgrade.apply();
  console.log(`${isDry ? "The plan to go" : "Upgraded"} from ${title}.\n\n${summary}${report}`.trimEnd());
  const next = `Run the site once, which updates its lockfiles, then commit: ${enter}node ${MARKS.dependent} start`;
  console.log(`\n${isDry ? "Nothing was written." : next}`);
  return upgrade.byHand.length > 0 ? EXIT.failed : EXIT.ok;
}

const list = (title: string, lines: string[]): string =>
  lines.length > 0 ? `${title}:\n${lines.map((line) => `  ${line}\n`).join("")}\n` : "";

/** Hundreds of files may go, so they are counted by folder. */
function describe(upgrade: Upgrade): string[] {
  const removed = new Map<string, string[]>();
  for (const name of upgrade.removals) {
    const folder = name.replace(/\/.*/, "/");
    removed.set(folder, [...(removed.get(folder) ?? []), name]);
  }
  const written = [...upgrade.writes.keys()].filter((name) => !name.startsWith(`${upgrade.patches}/`));
  return [
    ...written.map((name) => `${name}: ${upgrade.has(name) ? "updated" : "new"}`),
    ...[...upgrade.moves].map(([from, to]) => `${from}: moved to ${to}`),
    ...[...removed].flatMap(([folder, names]) =>
      names.length > 3 ? `${folder}: ${names.length} files removed` : names.map((name) => `${name}: removed`),
    ),
  ];
}
