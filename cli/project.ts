import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Chosen, CONFIG_FILE, DEFAULT_BASE_PATH, readConfig } from "../engine";
import { type Layout, readLayout } from "./local/layout";

export const ZONE_DIR = "blog";
/** In the zone: runs the site's own copy of the command. */
export const LAUNCHER = "blogzone.mjs";

/** 0.1.0 copied its whole source into a site, or into a folder of an adopted app. */
export const isFirstRelease = (dir: string): boolean =>
  ["scripts/src/site/layout.ts", "blogzone/blogzone.json"].some((name) => existsSync(join(dir, name)));

export const tooOld = (version: string): Error =>
  new Error(
    `This site is on ${version}. Upgrade it with the command of 0.4.0 first (git commit 84e5298), and then with this one. Nothing was changed.`,
  );

/** The layout of the site that the working directory is in, whether it was created or adopted. */
export function findProject(): Layout | undefined {
  for (let dir = process.cwd(); ; dir = dirname(dir)) {
    const has = (...path: string[]): boolean => existsSync(join(dir, ...path));
    if (has(ZONE_DIR, LAUNCHER)) return readLayout(dir);
    if (isFirstRelease(dir)) throw tooOld("0.1.0");
    // The zone has a vercel.json of its own, which holds no routing.
    if (has("vercel.json") && !has("next.config.ts")) return readLayout(dir);
    if (dir === dirname(dir) || has(".git")) return undefined;
  }
}

export function requireProject(): Layout {
  const project = findProject();
  if (!project) throw new Error("There is no vercel.json here or above. Run this in your site's directory.");
  return project;
}

/** Runs the zone's configuration, as its build does. */
export async function configOf(zoneDir: string): Promise<(Chosen & { basePath: string }) | undefined> {
  if (!existsSync(join(zoneDir, CONFIG_FILE))) return undefined;
  const { chosen } = await readConfig(zoneDir);
  return { ...chosen, basePath: chosen.basePath ?? DEFAULT_BASE_PATH };
}
