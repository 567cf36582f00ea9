// The zone lies inside the SPA's directory, so the SPA's own tools must be told to leave it alone.
import { readdirSync } from "node:fs";
import type { Node } from "@babel/types";
import { readJson, withString } from "../../edit/json";
import { addFirst } from "../../edit/list";
import type { Plan } from "../../edit/plan";
import { nameOf, Script, spanOf, stringOf } from "../../edit/script";
import { Uneditable, withLine } from "../../edit/text";
import { ZONE_DIR } from "../project";
import type { Spa } from "./spa";

const WHY = `leaves ${ZONE_DIR}/ alone`;
const GLOB = `${ZONE_DIR}/**`;

export function planTooling(plan: Plan, spa: Spa): void {
  const names = readdirSync(plan.dir);
  const like = (pattern: RegExp) => names.filter((name) => pattern.test(name));
  const ignoreIn = (name: string) => plan.edit(name, WHY, (text) => withLine(text, `/${ZONE_DIR}`), `Add ${ZONE_DIR}.`);

  for (const name of like(/^[jt]sconfig(\..+)?\.json$/)) {
    plan.edit(name, WHY, withExclusion, `Add "${ZONE_DIR}" to its "exclude".`);
  }
  for (const name of like(/^eslint\.config\.[cm]?[jt]s$/)) {
    plan.edit(name, WHY, (text) => withIgnores(text, name), `Add { ignores: ["${GLOB}"] } to the config.`);
  }
  if (like(/^\.eslintrc/).length > 0) ignoreIn(".eslintignore");
  if (spa.packages.includes("prettier")) ignoreIn(".prettierignore");
  for (const name of like(/^biome\.jsonc?$/).filter((each) => !plan.read(each).includes(ZONE_DIR))) {
    plan.advice.push(`${name}: add "!${ZONE_DIR}" to files.includes, unless you want the zone checked too.`);
  }
}

/** A config with neither `include` nor `files` takes every file below it, unless it inherits one. */
function withExclusion(text: string): string {
  const { include, files, compilerOptions } = readJson(text);
  const takesAll = Array.isArray(include) ? include.some((glob) => /^(\.\/?$|(\.\/)?\*\*)/.test(glob)) : !files;
  // Naming one exclusion drops the defaults.
  const defaults = ["node_modules", ...(compilerOptions?.outDir ? [compilerOptions.outDir] : [])];
  return takesAll ? withString(text, "exclude", ZONE_DIR, defaults) : text;
}

function withIgnores(text: string, file: string): string {
  const script = new Script(text, file);
  if (script.nodes.some((node) => stringOf(node)?.replace(/^\.\/|\/\**$/g, "") === ZONE_DIR)) return text;
  const ignores = [`{ ignores: [${script.quote(GLOB)}] }`];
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
