// Holds imports to one direction between folders. Biome matches an import as it is spelt, and not where it leads.
import { readFileSync } from "node:fs";
import { posix } from "node:path";

const within = (root: string, names: string): string[] => names.split(" ").map((name) => `${root}/${name}`);

/** A folder may import itself, and those before it. Files directly in engine/ or cli/ serve all of that tree. */
const ORDER = [
  ...within("engine", "i18n config model guards html losses wordpress store images slots"),
  ...within("engine", "catalogue views records content prefill seo offline ui routes diagnostics adapters build"),
  ...within("cli", "edit routing hosts local commands"),
];

/** What a tree's source may import of the others. */
const OUTSIDE: Record<string, RegExp> = {
  engine: /^(package\.json|blog\/slots)$/,
  // The stand-in is what `--mock` runs.
  cli: /^(engine|package\.json|vercel\.json|wordpress\/starter\/.*|testing\/src\/wordpress.*)$/,
  spa: /^(vercel\.json|blog\/.*)$/,
  blog: /^(scripts\/blogzone\.mjs|spa\/src\/.*)$/,
};

const TEST_CODE = /\.test\.|(^|\/)test\/|harness|test-helpers/;
const RELATIVE_IMPORT = /(?:from |import |import\()"(\.[^"]*)"/g;

const treeOf = (path: string): string => path.split("/")[0] ?? "";
const folderOf = (path: string): string => path.split("/").slice(0, 2).join("/");

function mayImport(file: string, target: string): boolean {
  if (treeOf(file) !== treeOf(target)) return OUTSIDE[treeOf(file)]?.test(target) ?? true;
  const [from, to] = [file, target].map((path) => ORDER.indexOf(folderOf(path))) as [number, number];
  return !TEST_CODE.test(target) && (from < 0 || to <= from);
}

/** `files` begin at the repository's root. */
export function wrongImports(files: string[], read = (file: string) => readFileSync(file, "utf8")): string[] {
  const sources = files.filter(
    (file) => /\.(tsx?|mjs)$/.test(file) && treeOf(file) in OUTSIDE && !TEST_CODE.test(file),
  );
  return sources.flatMap((file) => {
    const isInFolder = /^(engine|cli)\/.+\//.test(file);
    if (isInFolder && !ORDER.includes(folderOf(file))) return `${file}: give its folder a place in lint-imports.ts`;
    return [...read(file).matchAll(RELATIVE_IMPORT)]
      .map(([, name = ""]) => posix.join(posix.dirname(file), name).replace(/\/$/, ""))
      .filter((target) => !mayImport(file, target))
      .map((target) => `${file} may not import ${target}`);
  });
}
