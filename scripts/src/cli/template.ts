// The files that a site starts from: those of this very package, from a checkout or as npm installed it.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ignore from "ignore";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** What belongs to Blogzone's own repository, or to whoever works in it. In .gitignore's syntax. */
const NEVER_COPIED = [".git", ".npmignore", ".DS_Store", ".env.*", "!.env.example"];

export type Files = Map<string, { content: Buffer | string; mode?: number }>;

export function readTemplate(name: string): Buffer {
  // npm renames .gitignore when it installs a package.
  const places = name === ".gitignore" ? [name, ".npmignore"] : [name];
  const path = places.map((place) => join(root, place)).find((place) => existsSync(place));
  if (!path) throw new Error(`This copy of Blogzone has no ${name}. Use the installed package, or a checkout.`);
  return readFileSync(path);
}

/** All files but those that match `without`, which is in .gitignore's syntax. */
export function templateFiles(without: string[]): Files {
  const ignored = ignore().add(readTemplate(".gitignore").toString()).add(NEVER_COPIED).add(without);
  const files: Files = new Map([[".gitignore", { content: readTemplate(".gitignore") }]]);
  function add(dir: string): void {
    for (const entry of readdirSync(join(root, dir), { withFileTypes: true })) {
      const name = dir + entry.name;
      if (entry.isDirectory() && !ignored.ignores(`${name}/`)) add(`${name}/`);
      if (!entry.isFile() || ignored.ignores(name)) continue;
      files.set(name, { content: readTemplate(name), mode: statSync(join(root, name)).mode });
    }
  }
  add("");
  return files;
}

/** The root package.json of a site, which is private and is never packed. */
export function siteManifest(name: string, withoutScripts: string[] = []): string {
  const {
    description,
    license,
    "//": comment,
    browser,
    scripts,
    ...rest
  } = JSON.parse(readTemplate("package.json").toString());
  const kept = Object.entries(scripts).filter(([script]) => !withoutScripts.includes(script));
  const manifest = { name, private: true, scripts: Object.fromEntries(kept), ...rest };
  return `${JSON.stringify({ ...manifest, name }, null, 2)}\n`;
}

/** Writes into an empty or new directory. If that fails, nothing written is left. */
export function writeFiles(dir: string, files: Files): void {
  const madeDir = mkdirSync(dir, { recursive: true });
  const before = readdirSync(dir);
  try {
    for (const [name, { content, mode }] of files) {
      mkdirSync(dirname(join(dir, name)), { recursive: true });
      // Writable even where the package's own files are not.
      writeFileSync(join(dir, name), content, { flag: "wx", mode: mode && mode & 0o100 ? 0o777 : 0o666 });
    }
  } catch (error) {
    const added = readdirSync(dir).filter((name) => !before.includes(name));
    for (const path of madeDir ? [madeDir] : added.map((name) => join(dir, name))) rmSync(path, { recursive: true });
    throw error;
  }
}
