// All that a site has of the blog.
import { CONFIG_FILE } from "../../engine";
import type { LayoutOverrides } from "../local/layout";
import { LAUNCHER, ZONE_DIR } from "../project";
import { LOCKFILE, lockfileTemplate, lockPackage } from "./lockfile";
import { packSelf } from "./pack";
import { type Files, readTemplate, toJson } from "./template";

export const VERSION: string = JSON.parse(readTemplate("package.json").toString()).version;
export const TARBALL = `blogzone-${VERSION}.tgz`;

const AS_OURS = [
  "next.config.ts",
  "tsconfig.json",
  "slots.d.ts",
  "vite.mjs",
  "vite.d.mts",
  "app/[[...path]]/route.ts",
  "Dockerfile",
  "Dockerfile.dockerignore",
];

/** Fills the zone's store. Vercel's free plan refuses a schedule that runs more than once a day. */
export const CRON = { path: "/api/blogzone-prefill", schedule: "17 3 * * *" };

const VERCEL_JSON = {
  framework: "nextjs",
  installCommand: `node ${LAUNCHER} install`,
  buildCommand: "npm run vercel-build",
  crons: [CRON],
};

const IGNORED = ["node_modules", "dist", ".next", ".vercel", ".blogzone", ".env", "next-env.d.ts", "!blogzone-*.tgz"];

/** A blogzone.config.ts with these keys, whose values are strings. */
export function configWith(keys: Record<string, string | undefined>): string {
  const lines = Object.entries(keys).map(([key, value]) => (value ? `  ${key}: ${JSON.stringify(value)},\n` : ""));
  return `import { defineConfig } from "blogzone";\n\nexport default defineConfig({\n${lines.join("")}});\n`;
}

/** By their names in the zone's folder. */
export function zoneFiles(config: string, layout: LayoutOverrides): Files {
  const { scripts, dependencies } = JSON.parse(readTemplate(`${ZONE_DIR}/package.json`).toString());
  const manifest = {
    private: true,
    type: "module",
    scripts,
    dependencies: { ...dependencies, blogzone: `file:${TARBALL}` },
    blogzone: layout,
  };
  const packed = packSelf();
  const lock = JSON.parse(readTemplate(lockfileTemplate(ZONE_DIR)).toString());
  lockPackage(lock, TARBALL, packed);
  const files: Files = new Map(AS_OURS.map((name) => [name, { content: readTemplate(`${ZONE_DIR}/${name}`) }]));
  return files
    .set(CONFIG_FILE, { content: config })
    .set("package.json", { content: toJson(manifest) })
    .set(LOCKFILE, { content: toJson(lock) })
    .set("vercel.json", { content: toJson(VERCEL_JSON) })
    .set(".gitignore", { content: `${IGNORED.join("\n")}\n` })
    .set(LAUNCHER, { content: readTemplate("cli/commands/launcher.mjs"), mode: 0o755 })
    .set(TARBALL, { content: packed });
}
