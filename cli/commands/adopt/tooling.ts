// The zone lies inside the SPA's directory, so the SPA's own tools must be told to leave it alone.
// The same goes for our part of the service worker, which an upgrade replaces only if it is unedited.
import { readdirSync } from "node:fs";
import { posix } from "node:path";
import type { Node } from "@babel/types";
import { readJson, withStrings } from "../../edit/json";
import { addFirst } from "../../edit/list";
import type { Plan } from "../../edit/plan";
import { nameOf, Script, spanOf, stringOf } from "../../edit/script";
import type { Spa } from "../../edit/spa";
import { Uneditable, withLine } from "../../edit/text";
import { ZONE_DIR } from "../../project";
import { WORKER_SCRIPT } from "./service-worker";

const WHY = `leaves ${ZONE_DIR}/ alone`;

export function planTooling(plan: Plan, spa: Spa): void {
  const names = readdirSync(plan.dir);
  const like = (pattern: RegExp) => names.filter((name) => pattern.test(name));
  const worker = posix.join(spa.publicDir, WORKER_SCRIPT);
  const ours = plan.planned(worker) ? [ZONE_DIR, worker] : [ZONE_DIR];
  const ignoreIn = (name: string, change = (text: string) => ours.map((path) => `/${path}`).reduce(withLine, text)) =>
    plan.edit(name, WHY, change, `Have it ignore ${ours.join(" and ")}.`);

  for (const name of like(/^[jt]sconfig(\..+)?\.json$/)) {
    plan.edit(name, WHY, withExclusion, `Add "${ZONE_DIR}" to its "exclude".`);
  }
  for (const name of like(/^eslint\.config\.[cm]?[jt]s$/)) ignoreIn(name, (text) => withIgnores(text, name, ours));
  if (like(/^\.eslintrc/).length > 0) ignoreIn(".eslintignore");
  if (spa.packages.includes("prettier") || like(/^\.?prettier/).length > 0) ignoreIn(".prettierignore");
  for (const name of like(/^biome\.jsonc?$/)) ignoreIn(name, (text) => withBiomeIgnores(plan, name, text, ours));
}

function withBiomeIgnores(plan: Plan, name: string, text: string, paths: string[]): string {
  const isBiome1 = /biomejs\.dev\/schemas\/1\.|"@biomejs\/biome":\s*"\D*1\./.test(text + plan.read("package.json"));
  if (isBiome1) return withStrings(text, ["files", "ignore"], paths);
  const negated = paths.map((path) => `!${path}`);
  const config = readJson(text);
  if (!config.extends || config.files?.includes) return withStrings(text, ["files", "includes"], negated, ["**"]);
  // Whether a new list must begin with "**", or must not, depends on the config that this one extends.
  plan.advice.push(
    `${name}: add "${negated.join('" and "')}" to files.includes, here or in the config that it extends.`,
  );
  return text;
}

/** A config with neither `include` nor `files` takes every file below it, unless it inherits one. */
function withExclusion(text: string): string {
  const { include, files, compilerOptions } = readJson(text);
  const takesAll = Array.isArray(include) ? include.some((glob) => /^(\.\/?$|(\.\/)?\*\*)/.test(glob)) : !files;
  // Naming one exclusion drops the defaults.
  const defaults = ["node_modules", ...(compilerOptions?.outDir ? [compilerOptions.outDir] : [])];
  return takesAll ? withStrings(text, ["exclude"], [ZONE_DIR], defaults) : text;
}

function withIgnores(text: string, file: string, paths: string[]): string {
  const script = new Script(text, file);
  const named = script.nodes.map((node) => stringOf(node)?.replace(/^\.\/|\/\**$/g, ""));
  const globs = paths.filter((path) => !named.includes(path)).map((path) => (path === ZONE_DIR ? `${path}/**` : path));
  if (globs.length === 0) return text;
  const ignores = [`{ ignores: [${globs.map((glob) => script.quote(glob)).join(", ")}] }`];
  const value = script.nodes.map(exported).find(Boolean);
  if (!value) throw new Uneditable("its config is not written out as a list", 0);
  let config = script.resolve(value);
  if (config.type === "CallExpression" && /^(defineConfig|config)$/.test(nameOf(config.callee) ?? "")) {
    const [first] = config.arguments;
    if (first?.type !== "ArrayExpression") return addFirst(text, script.listOf(config), ignores);
    config = first;
  }
  if (config.type === "ArrayExpression") return addFirst(text, script.listOf(config), ignores);
  throw new Uneditable("its config is not written out as a list", spanOf(config).start);
}

function exported(node: Node): Node | undefined {
  if (node.type === "ExportDefaultDeclaration") return node.declaration;
  return node.type === "AssignmentExpression" && nameOf(node.left) === "exports" ? node.right : undefined;
}
