import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Layout, readLayout } from "../local/layout";

export const ZONE_DIR = "blog";
/** In the zone: runs the site's own copy of the command. */
export const LAUNCHER = "blogzone.mjs";
/** Where release 1's `adopt` put its copy of the whole source. */
export const RELEASE_1_DIR = "blogzone";

/** The layout of the site that the working directory is in, whether it was created or adopted. */
export function findProject(): Layout | undefined {
  for (let dir = process.cwd(); ; dir = dirname(dir)) {
    const has = (...path: string[]): boolean => existsSync(join(dir, ...path));
    if (has(RELEASE_1_DIR, "blogzone.json")) return readLayout(join(dir, RELEASE_1_DIR));
    // The zone has a vercel.json of its own, which holds no routing.
    if (has(ZONE_DIR, LAUNCHER) || has("blogzone.json") || (has("vercel.json") && !has("next.config.ts"))) {
      return readLayout(dir);
    }
    if (dir === dirname(dir) || has(".git")) return undefined;
  }
}

export function requireProject(): Layout {
  const project = findProject();
  if (!project) throw new Error("There is no vercel.json here or above. Run this in your site's directory.");
  return project;
}
