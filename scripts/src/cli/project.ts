import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { readLayout } from "../site/layout";

/** The directory that `adopt` adds to an SPA. */
export const ZONE_DIR = "blogzone";

/** The layout of the site that the working directory is in, whether it was created or adopted. */
export function findProject(): ReturnType<typeof readLayout> | undefined {
  for (let dir = process.cwd(); ; dir = dirname(dir)) {
    if (existsSync(join(dir, ZONE_DIR, "blogzone.json"))) return readLayout(join(dir, ZONE_DIR));
    // The zone has a vercel.json of its own, which holds no routing.
    const isZone = existsSync(join(dir, "next.config.ts"));
    if (existsSync(join(dir, "blogzone.json")) || (existsSync(join(dir, "vercel.json")) && !isZone)) {
      return readLayout(dir);
    }
    if (dir === dirname(dir) || existsSync(join(dir, ".git"))) return undefined;
  }
}

export function requireProject(): ReturnType<typeof readLayout> {
  const project = findProject();
  if (!project) throw new Error("There is no vercel.json here or above. Run this in your site's directory.");
  return project;
}
