import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { z } from "zod";
import { PACKAGE } from "./package";

const overrides = z.strictObject({
  vercelJson: z.string().default("vercel.json"),
  spa: z
    .strictObject({
      dir: z.string().default("spa"),
      output: z.string().optional(),
      /** Shell commands, run in `dir`. `install` is for an SPA outside the workspace. */
      install: z.string().optional(),
      build: z.string().default("npm --silent run build"),
      dev: z.string().default("npx --no -- vite"),
    })
    .prefault({}),
});

/** The `blogzone` key of blog/package.json. Its paths begin at the site's root. */
export type LayoutOverrides = z.input<typeof overrides>;
export type Layout = ReturnType<typeof readLayout>;

/** Where the parts of a site are. */
export function readLayout(root: string) {
  const file = join(root, "blog/package.json");
  try {
    const json = JSON.parse(existsSync(file) ? readFileSync(file, "utf8").replace(/^\uFEFF/, "") : "{}");
    const { vercelJson, spa } = overrides.parse(json.blogzone ?? {});
    return {
      root,
      /** Holds .env and the data directory. Where the root is the app's, its .env is too. */
      home: resolve(root, spa.dir) === root ? join(root, "blog") : root,
      vercelJson: resolve(root, vercelJson),
      spa: { ...spa, dir: resolve(root, spa.dir), output: resolve(root, spa.output ?? join(spa.dir, "dist")) },
      blog: join(root, "blog"),
    };
  } catch (error) {
    const reason = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
    throw new Error(`${file}: ${reason.replace(/\s+/g, " ")}`);
  }
}

/** This repository's own site, for its tests. */
export const layout = readLayout(PACKAGE);
