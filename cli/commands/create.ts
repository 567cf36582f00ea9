import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { CONFIG_FILE } from "../../engine";
import { EXIT, readArguments, shellWord, UsageError } from "../command";
import { LAUNCHER, ZONE_DIR } from "../project";
import { PLACEHOLDER, withZone } from "../routing/zone-rules";
import { LOCKFILE, lockfileTemplate } from "./lockfile";
import { type Files, readTemplate, templateFolder, toJson, writeFiles } from "./template";
import { zoneFiles } from "./zone-files";

export const help = `Usage: blogzone create <dir>

Makes a new site in <dir>, which must be new or empty. Run it there with npm start.`;

const COMMAND = `${ZONE_DIR}/${LAUNCHER}`;
const VERIFY = `#!/bin/sh\nexec node "$(dirname "$0")/../${COMMAND}" verify "$@"\n`;
const IGNORED = ["node_modules", "dist", ".next", ".vercel", ".blogzone", ".env", "next-env.d.ts", "*.zip"];

const readme = (name: string): string => `# ${name}

\`npm start\` serves the app in \`spa/\`, its blog and a WordPress. \`npm run dev\` adds hot reload.
The name, navigation and colours are in \`spa/src/theme/site.ts\`, and the blog's own choices in
\`blog/blogzone.config.ts\`. After the first start, the manual is in \`blog/node_modules/blogzone/docs/\`.
`;

function manifest(name: string): string {
  const scripts = ["start", "dev", "plugin:zip"].map((script) => [script, `node ${COMMAND} ${script}`]);
  return toJson({ name, private: true, bin: { blogzone: COMMAND }, scripts: Object.fromEntries(scripts) });
}

/** Ours, but for how the app is installed: it is in no workspace. */
const routing = (): string =>
  withZone(readTemplate("vercel.json").toString(), PLACEHOLDER)
    .replace(/(?<="installCommand": )".*"/, '"npm --prefix spa install"')
    .replace(/(?<="buildCommand": )".*"/, '"npm --prefix spa run build"')
    .replace(/ *"(ignoreCommand|\$schema)": .*\n/g, "");

function siteFiles(name: string): Files {
  const zone = zoneFiles(readTemplate(`${ZONE_DIR}/${CONFIG_FILE}`).toString(), { spa: { install: "npm install" } });
  // The root's serves both apps.
  zone.delete(".gitignore");
  const files = templateFolder("spa");
  for (const [path, file] of zone) files.set(`${ZONE_DIR}/${path}`, file);
  return files
    .set("package.json", { content: manifest(name) })
    .set(`spa/${LOCKFILE}`, { content: readTemplate(lockfileTemplate("spa")) })
    .set("README.md", { content: readme(name) })
    .set("vercel.json", { content: routing() })
    .set(".gitignore", { content: `${IGNORED.join("\n")}\n` })
    .set("scripts/verify.sh", { content: VERIFY, mode: 0o755 });
}

export function run(args: string[]): number {
  const { argument } = readArguments(args, {});
  if (!argument?.trim()) throw new UsageError("Give the directory to make, such as my-site.");
  const dir = resolve(argument);
  if (existsSync(dir)) requireEmpty(dir);

  const files = siteFiles(packageName(basename(dir)));
  writeFiles(dir, files);

  const enter = dir === process.cwd() ? "" : `  cd ${shellWord(argument)}\n`;
  console.log(`Made a site of ${files.size} files in ${dir}. To run it:\n\n${enter}  npm start`);
  return EXIT.ok;
}

function requireEmpty(dir: string): void {
  if (!statSync(dir).isDirectory()) throw new Error(`${dir} is a file. Name a new or empty directory.`);
  if (readdirSync(dir).some((name) => name !== ".git" && name !== ".DS_Store")) {
    throw new Error(`${dir} is not empty. Name a new directory, or add the blog to an SPA with blogzone adopt.`);
  }
}

const packageName = (dirName: string) =>
  dirName
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join("-") ?? "site";
