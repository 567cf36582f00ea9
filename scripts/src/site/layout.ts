import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";

const overrides = z.strictObject({
  vercelJson: z.string().default("vercel.json"),
  spa: z
    .strictObject({
      dir: z.string().default("spa"),
      output: z.string().optional(),
      /** Shell commands, run in `dir`. `install` is for an SPA outside the workspace. */
      install: z.string().optional(),
      build: z.string().default("pnpm --silent run build"),
      dev: z.string().default("pnpm exec vite"),
    })
    .prefault({}),
});

/** Where the parts of a project are. A project whose SPA lives elsewhere says so in blogzone.json. */
export function readLayout(root: string) {
  const file = join(root, "blogzone.json");
  try {
    const text = existsSync(file) ? readFileSync(file, "utf8").replace(/^\uFEFF/, "") : "{}";
    const { vercelJson, spa } = overrides.parse(JSON.parse(text));
    return {
      root,
      vercelJson: resolve(root, vercelJson),
      spa: { ...spa, dir: resolve(root, spa.dir), output: resolve(root, spa.output ?? join(spa.dir, "dist")) },
      blog: join(root, "blog"),
    };
  } catch (error) {
    const reason = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
    throw new Error(`${file}: ${reason.replace(/\s+/g, " ")}`);
  }
}

export const layout = readLayout(resolve(fileURLToPath(import.meta.url), "../../../.."));
