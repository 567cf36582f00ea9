// Upgrades a site that depends on the package. Its old tarball tells which of its files it has edited.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { applyPatch, createPatch } from "diff";
import { CONFIG_FILE } from "../../../engine";
import { readLayout } from "../../local/layout";
import { LAUNCHER, ZONE_DIR } from "../../project";
import { WORKER_TEMPLATE } from "../adopt/service-worker";
import { LOCKFILE, lockPackage } from "../lockfile";
import { TARBALL, VERSION, zoneFiles } from "../zone-files";
import { planApp } from "./app";
import { type Archive, readArchive } from "./archive";
import { endedLike, isSame, isText, jsonIn, plain, withJson } from "./text";
import type { Upgrade } from "./upgrade";

const MANIFEST = `${ZONE_DIR}/package.json`;
/** Written once, and the site's own from then on. */
const THE_SITES = [CONFIG_FILE, LOCKFILE, "vercel.json", ".gitignore"];

/** Returns the release that the site is on. */
export function planDependent(upgrade: Upgrade): string {
  const spec = jsonIn(MANIFEST, upgrade.bytes(MANIFEST) ?? "{}").dependencies?.blogzone ?? "missing";
  const named = /^file:(?:\.\/)?([^/]+)$/.exec(spec)?.[1] ?? "";
  // After an `npm install` of the new release, the manifest names that, and the old tarball is still there.
  const names = new Set([...readdirSync(join(upgrade.dir, ZONE_DIR)), named]);
  const tarballs = [...names].filter(versionOf).sort((one, other) => compare(versionOf(one), versionOf(other)));
  const [tarball] = tarballs;
  if (!tarball) {
    throw new Error(`blogzone in ${MANIFEST} is ${spec}, and only a site with a tarball of it can be upgraded.`);
  }
  const version = versionOf(tarball);
  const latest = versionOf(named) || version;
  if (compare(latest, VERSION) > 0) {
    throw new Error(`This site is on ${latest}, and this command is ${VERSION}. Run the upgrade of a later release.`);
  }

  const files = zoneFiles("", {});
  const packed = Buffer.from(files.get(TARBALL)?.content ?? "");
  const held = upgrade.bytes(`${ZONE_DIR}/${tarball}`);
  const old: Archive = held ? readArchive(held) : new Map();
  const isThisRelease = tarball === TARBALL && named === TARBALL;
  if (isThisRelease && (held?.equals(packed) || holdsTheSame(old, readArchive(packed)))) return version;

  for (const each of tarballs) if (compare(versionOf(each), VERSION) < 0) upgrade.remove(`${ZONE_DIR}/${each}`);
  upgrade.write(`${ZONE_DIR}/${TARBALL}`, packed);
  // npm would take the installed package for this one, if their versions are the same.
  for (const name of ["blogzone", ".package-lock.json"]) upgrade.remove(`${ZONE_DIR}/node_modules/${name}`);
  for (const [name, { content, mode }] of files) {
    if (name === TARBALL || THE_SITES.includes(name)) continue;
    const base =
      name === LAUNCHER
        ? (old.get("package/cli/commands/launcher.mjs") ?? old.get("package/scripts/src/cli/launcher.mjs"))
        : old.get(`package/${ZONE_DIR}/${name}`);
    if (name === "package.json") planManifest(upgrade, base, content.toString());
    else planFile(upgrade, `${ZONE_DIR}/${name}`, base, content.toString(), mode);
  }
  const lockfile = `${ZONE_DIR}/${LOCKFILE}`;
  const lock = upgrade.bytes(lockfile) ?? Buffer.from(files.get(LOCKFILE)?.content ?? "");
  const relocked = withJson(lockfile, lock, (json) => lockPackage(json, TARBALL, packed));
  upgrade.write(lockfile, relocked);
  planApp(upgrade, readLayout(upgrade.dir).spa.dir, old.get(`package/${WORKER_TEMPLATE}`));
  return version;
}

const versionOf = (tarball: string): string => /^blogzone-(\d[\w.+-]*)\.tgz$/.exec(tarball)?.[1] ?? "";

/** 1.0.0-rc.1 comes before 1.0.0. */
function compare(one: string, other: string): number {
  const sortable = (version: string): string => (version.includes("-") ? version.replace("-", "a") : `${version}b`);
  return sortable(one).localeCompare(sortable(other), "en", { numeric: true });
}

/** Another npm packs the same files into other bytes. */
const holdsTheSame = (one: Archive, other: Archive): boolean =>
  one.size > 0 && one.size === other.size && [...one].every(([name, bytes]) => other.get(name)?.equals(bytes));

function planFile(upgrade: Upgrade, name: string, base: Buffer | undefined, ours: string, mode?: number): void {
  const theirs = upgrade.bytes(name);
  if (!theirs) {
    // A file that the site has deleted stays so, unless nothing runs without it.
    if (!base || name.endsWith(LAUNCHER)) upgrade.write(name, ours, mode);
    return;
  }
  if (isSame(theirs, ours) || (base && isSame(base, ours))) return;
  const patch = base && isText(theirs) && createPatch(name, plain(base), ours, "", "", { context: 1 });
  const merged = base && isSame(base, theirs) ? ours : patch && applyPatch(plain(theirs), patch);
  if (merged) {
    upgrade.write(name, endedLike(theirs, merged));
    if (merged !== ours) upgrade.advice.push(`${name}: it has your edit, with this release's changes.`);
  } else {
    upgrade.byHand.push(upgrade.leavePatch(name, base ?? theirs, ours));
  }
}

function planManifest(upgrade: Upgrade, baseText: Buffer | undefined, oursText: string): void {
  const [base, ours] = [baseText && jsonIn(MANIFEST, baseText), jsonIn(MANIFEST, oursText)];
  const text = withJson(MANIFEST, upgrade.bytes(MANIFEST) ?? Buffer.from("{}"), (manifest) => {
    for (const section of ["dependencies", "scripts"] as const) {
      const [was, is] = [base?.[section] ?? {}, ours[section] ?? {}];
      manifest[section] ??= {};
      for (const key of Object.keys({ ...was, ...is })) {
        const isMoved = section === "dependencies" && manifest.devDependencies?.[key];
        const theirs = (isMoved && manifest.devDependencies) || manifest[section];
        if (theirs[key] === is[key] || was[key] === is[key]) continue;
        if (key === "blogzone" || theirs[key] === was[key]) Object.assign(theirs, { [key]: is[key] });
        else if (is[key]) {
          upgrade.byHand.push(`${MANIFEST}: "${key}" is left as you have it. This release has "${is[key]}".`);
        }
      }
    }
  });
  upgrade.write(MANIFEST, text);
}
