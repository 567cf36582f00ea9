// Takes release 1's source out of a site, and keeps each change that the site had made to it.
import { createHash } from "node:crypto";
import { isText, patchOf } from "../text";
import type { Upgrade } from "../upgrade";
import type { Copy } from "./copy";
import { jobOf } from "./jobs";

/** What a site from `create` goes on using: its app, and what builds and checks that. */
const OF_THE_APP = /^(spa|\.github|\.ci)\/|^[^/]+$/;
/** A file that was added here worked only with the source round it. One added elsewhere stays. */
const OUR_CODE =
  /^(blog\/(src|server|test)|scripts\/(src|test)|wordpress\/(blogzone|starter|test)|theme|testing|e2e|bench)\//;
/** A patch gets committed. */
const SECRETS = /(^|\/)\.env[^/]*$/;
/** The archive has no pictures. */
const SCREENSHOT = "9838ee500c78a5547977396e45a81ab7a9847d9718dedc8561af37d70b67c816";

export function planEdits(upgrade: Upgrade, copy: Copy, keepsTheme: boolean): void {
  // The first keeps what is left in the folder out of git. The second is what theme/ is compiled by.
  const stays = (name: string): boolean =>
    name === ".gitignore" || (keepsTheme && (name.startsWith("theme/") || name === "tsconfig.base.json"));
  const isTheApps = (name: string): boolean => !copy.below && OF_THE_APP.test(name);
  const isInTheWay = (name: string): boolean => name.startsWith("blog/") && upgrade.writes.has(name);
  const left: string[] = [];

  for (const name of copy.files.filter((each) => !isTheApps(each) && each !== ".gitignore").sort()) {
    const [was, is] = [copy.pristine.get(name), copy.bytes(name)];
    const place = copy.inSite(name);
    const isScreenshot = name.startsWith("docs/") && createHash("sha256").update(is).digest("hex") === SCREENSHOT;
    if (isScreenshot || ["pnpm-lock.yaml", "blogzone.json"].includes(name)) {
      upgrade.remove(place);
    } else if (!was && !isInTheWay(name) && (!OUR_CODE.test(name) || SECRETS.test(name))) {
      if (/^(blog|docs|scripts|wordpress)\//.test(name) || (copy.below && !SECRETS.test(name))) left.push(place);
    } else {
      if (!stays(name)) upgrade.remove(place);
      if (!copy.isChanged(name)) continue;
      // A patch cannot hold an empty file.
      const isPatch = isText(is) && (was || is.length > 0);
      upgrade.keep(isPatch ? `${name}.patch` : name, isPatch ? patchOf(name, was, is) : is);
      const how = `${was ? "edited" : "added"}${isPatch ? "" : ", and kept whole"}`;
      upgrade.kept.push(`${place} (${how}). Now: ${jobOf(name)}.`);
    }
  }
  for (const [name, was] of copy.pristine) {
    if (upgrade.has(copy.inSite(name)) || copy.wasLeftOut(name) || isTheApps(name)) continue;
    upgrade.keep(`${name}.patch`, patchOf(name, was, undefined));
    upgrade.kept.push(`${copy.inSite(name)} (deleted). Now: ${jobOf(name)}.`);
  }

  const isOurPackage = (name: string): boolean =>
    Boolean(copy.below) || /^(blog|scripts|testing|e2e|bench|docs|wordpress)\//.test(name);
  for (const name of copy.output) if (isOurPackage(name) && !stays(name)) upgrade.remove(copy.inSite(name));
  const isMoved = (name: string): boolean =>
    [...upgrade.moves.keys()].some((from) => `${name}/`.startsWith(`${from}/`));
  for (const name of left.filter((each) => !isMoved(each))) upgrade.advice.push(`${name}: you added it, and it stays.`);
}
