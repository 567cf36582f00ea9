// Turns a copy of release 1's source into a site that depends on the package.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { isAbsolute, join, posix, relative, sep } from "node:path";
import { CONFIG_FILE, DEFAULT_BASE_PATH } from "../../../../engine/config/site-config";
import { withLine } from "../../../edit/text";
import { readEnvFile } from "../../../local/env-file";
import { type Layout, type LayoutOverrides, readLayout } from "../../../local/layout";
import { tryLock } from "../../../local/lock.mjs";
import { readSettings } from "../../../local/settings";
import { Plan } from "../../adopt/plan";
import { withoutRewriteCache } from "../../adopt/routing";
import { WORKER_TEMPLATE } from "../../adopt/service-worker";
import { LAUNCHER, RELEASE_1_DIR, ZONE_DIR } from "../../project";
import { type Files, toJson } from "../../template";
import { CRON, zoneFiles } from "../../zone-files";
import { planApp } from "../app";
import { jsonIn, type Manifest } from "../text";
import type { Upgrade } from "../upgrade";
import { moveZoneExtras, planAdopted } from "./adopted";
import { planConfig } from "./config";
import { Copy } from "./copy";
import { IN_WORKSPACE, planCreated } from "./created";
import { planEdits } from "./edits";

const between = (from: string, to: string): string => relative(from, to).split(sep).join("/") || ".";

export async function planRelease1(upgrade: Upgrade, isAdopted: boolean): Promise<void> {
  const below = isAdopted ? RELEASE_1_DIR : "";
  const layout = readLayout(join(upgrade.dir, below));
  const { BLOGZONE_DATA_DIR } = readEnvFile(join(layout.root, ".env"));
  const { dataDir } = readSettings(layout.root, { BLOGZONE_DATA_DIR, PORT: "0", PUBLIC_SITE_URL: "" });
  await requireStopped(dataDir);
  if (isAdopted && upgrade.has(ZONE_DIR) && readdirSync(join(upgrade.dir, ZONE_DIR)).length > 0) {
    throw new Error(`${join(upgrade.dir, ZONE_DIR)} holds something else. Move it away: the zone goes there.`);
  }

  const copy = new Copy(layout.root, below, dataDir);
  const plan = new Plan(upgrade.dir, DEFAULT_BASE_PATH);
  const config = await planConfig(upgrade, copy);
  const appUsesTheme = !isAdopted || planAdopted(upgrade, plan, layout);
  const zone = zoneFiles(config.text, layoutOf(upgrade.dir, layout));
  carryZoneChoices(upgrade, copy, zone);
  for (const [name, { content, mode }] of zone) upgrade.write(`${ZONE_DIR}/${name}`, content, mode);
  if (isAdopted) {
    moveLocalState(upgrade, copy, layout, isRelative(BLOGZONE_DATA_DIR) ? dataDir : undefined);
    moveZoneExtras(upgrade, copy);
  } else {
    planCreated(upgrade, copy);
    upgrade.remove("blogzone.json");
  }
  planEdits(upgrade, copy, appUsesTheme || config.importsTheme);
  if (appUsesTheme) {
    upgrade.advice.push(
      `${copy.inSite("theme")}/ stays, for the app. The blog now takes its look from ${ZONE_DIR}/${CONFIG_FILE}.`,
    );
  }

  planApp(upgrade, layout.spa.dir, DEFAULT_BASE_PATH, copy.pristine.get(WORKER_TEMPLATE));
  writeOldCommands(upgrade, copy);
  planRouting(plan, between(upgrade.dir, layout.vercelJson));
  for (const [name, { after }] of plan.changes) upgrade.write(name, after);
  upgrade.byHand.push(...plan.byHand);
  upgrade.advice.push(...plan.advice);
}

/** Its WordPress would go on writing to a directory that has moved, with code that is gone. */
async function requireStopped(dataDir: string): Promise<void> {
  if (!existsSync(dataDir)) return;
  const release = await tryLock(`data ${realpathSync(dataDir)}`);
  if (!release) throw new Error("This site is running. Stop it, and run this again.");
  release();
}

function layoutOf(site: string, { spa, vercelJson }: Layout): LayoutOverrides {
  const [rules, dir, output] = [vercelJson, spa.dir, spa.output].map((path) => between(site, path));
  return {
    ...(rules !== "vercel.json" && { vercelJson: rules }),
    spa: { ...IN_WORKSPACE, ...spa, dir, output },
  };
}

const isLinked = (spec: unknown): boolean => typeof spec === "string" && spec.startsWith("workspace:");

/** The packages that the site had added, its own keys for Vercel, and what it kept out of git. */
function carryZoneChoices(upgrade: Upgrade, copy: Copy, zone: Files): void {
  const json = (name: string): Manifest[] =>
    [copy.was(name), copy.text(name)].map((text) => jsonIn(copy.inSite(name), text));
  const added = (was: object = {}, is: object = {}): Manifest =>
    Object.fromEntries(Object.entries(is).filter(([key, value]) => !(key in was) && !isLinked(value)));
  const extend = (name: string, more: object, merge: (ours: Manifest) => object): void => {
    if (Object.keys(more).length === 0) return;
    zone.set(name, { content: toJson(merge(jsonIn(name, zone.get(name)?.content ?? ""))) });
    upgrade.carried.push(`${ZONE_DIR}/${name}: ${Object.keys(more).join(", ")}`);
  };

  const lists = ["theme", "blog"].map((folder) => json(`${folder}/package.json`));
  const packages = Object.assign({}, ...lists.map(([was, is]) => added(was?.dependencies, is?.dependencies)));
  extend("package.json", packages, (ours) => ({ ...ours, dependencies: { ...packages, ...ours.dependencies } }));
  const keys = added(...json("blog/vercel.json"));
  extend("vercel.json", keys, (ours) => ({ ...keys, ...ours, crons: [...(keys.crons ?? []), CRON] }));

  const ours = String(zone.get(".gitignore")?.content);
  const linesOf = (text: string): string[] => text.split("\n").filter((line) => line.trim());
  // An adopted zone leaves the folder that these lines were for.
  const above = linesOf(copy.below && copy.text(".gitignore"))
    .filter((line) => !linesOf(copy.was(".gitignore")).includes(line))
    .map((line) => line.replace(/^(!?)\/?blog\//, "$1/"));
  const lines = [".env.local", ...above, ...linesOf(copy.text("blog/.gitignore"))];
  zone.set(".gitignore", { content: lines.reduce(withLine, ours) });
}

const isRelative = (path = ""): boolean => !isAbsolute(path) && !path.startsWith("~");

/** .env and the local WordPress. A relative path in .env begins at its folder, so `dataDir` moves with it. */
function moveLocalState(upgrade: Upgrade, copy: Copy, layout: Layout, dataDir?: string): void {
  const home = layout.spa.dir === upgrade.dir ? ZONE_DIR : ".";
  const data = dataDir && between(copy.dir, dataDir);
  const names = data && !/^\.\.?(\/|$)/.test(data) ? [".env", data] : [".env"];
  for (const name of names) upgrade.move(copy.inSite(name), posix.join(home, name));
}

/** Deploy scripts and workflows name these. */
function writeOldCommands(upgrade: Upgrade, copy: Copy): void {
  const launcher = posix.relative(`/${copy.inSite("scripts")}`, `/${ZONE_DIR}/${LAUNCHER}`);
  for (const name of ["bootstrap.mjs", "blogzone.mjs"]) {
    upgrade.write(copy.inSite(`scripts/${name}`), `#!/usr/bin/env node\nimport "${launcher}";\n`, 0o755);
  }
  const verify = `#!/bin/sh\nexec node "$(dirname "$0")/${launcher}" verify "$@"\n`;
  upgrade.write(copy.inSite("scripts/verify.sh"), verify, 0o755);
}

function planRouting(plan: Plan, name: string): void {
  const instead = `Give ${plan.basePath} the header rule "x-vercel-enable-rewrite-caching": "0".`;
  if (plan.has(name)) plan.edit(name, "", (text) => withoutRewriteCache(text, plan.basePath), instead);
}
