import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { EXIT, readArguments, shellWord, UsageError } from "../../command";
import { JOURNAL, recover } from "../../edit/transaction";
import { isFirstRelease, LAUNCHER, tooOld, ZONE_DIR } from "../../project";
import { VERSION } from "../zone-files";
import { planDependent } from "./dependent";
import { Upgrade } from "./upgrade";

export const help = `Usage: blogzone upgrade [dir] [--dry-run]

Moves a site to the release of this command, ${VERSION}. No edit of yours is lost: it is carried over, or kept
as a patch and reported. Running it again changes nothing. It exits with 1 if a change is left to you.

  --dry-run   show the plan, and write nothing`;

const COMMAND = `${ZONE_DIR}/${LAUNCHER}`;

function findSite(start: string): string {
  for (let dir = start; ; dir = dirname(dir)) {
    const has = (name: string): boolean => existsSync(join(dir, name));
    if (has(JOURNAL) || has(COMMAND)) return dir;
    if (isFirstRelease(dir)) throw tooOld("0.1.0");
    if (dir === dirname(dir) || has(".git")) {
      throw new Error(`${start} is not in a Blogzone site. To add the blog to an SPA, run: blogzone adopt`);
    }
  }
}

export async function run(args: string[]): Promise<number> {
  const { options, argument = "." } = readArguments(args, { "dry-run": { type: "boolean" } });
  const isDry = Boolean(options["dry-run"]);
  if (!existsSync(argument)) throw new UsageError(`There is no directory ${argument}.`);
  const dir = findSite(resolve(argument));
  recover(dir, isDry);

  const upgrade = new Upgrade(dir);
  const from = planDependent(upgrade);
  if (/^0\.[0-3]\./.test(from)) throw tooOld(from);
  if (upgrade.changes.size === 0) {
    console.log(
      `Nothing to change. This site is on ${VERSION}, as this command is. For a later release, run its command.`,
    );
    return EXIT.ok;
  }

  const title = `${from} to ${from === VERSION ? "another build of it" : VERSION}`;
  const enter = dir === process.cwd() ? "" : `cd ${shellWord(dir)} && `;
  if (!isDry) upgrade.apply();
  console.log(`${isDry ? "The plan to go" : "Upgraded"} from ${title}.\n`);
  upgrade.report(isDry);
  const next = `Run the site once, which updates its lockfiles, then commit: ${enter}node ${COMMAND} start`;
  console.log(isDry ? "Nothing was written." : next);
  return upgrade.byHand.length > 0 ? EXIT.failed : EXIT.ok;
}
