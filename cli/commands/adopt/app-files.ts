// Finds an app's entry file, and the files at its root.
import { statSync } from "node:fs";
import { join, posix } from "node:path";
import { Module } from "../../../engine";
import type { Plan } from "../../edit/plan";

const ENDINGS = ["", ...["", "/index"].flatMap((name) => ["tsx", "jsx", "ts", "js"].map((type) => `${name}.${type}`))];
const IS_ROOT = /(^|\/)(app|root|providers?)(\/index)?\.[jt]sx?$/i;

/** An import of `file`, as written in `dir`. */
export function importPath(dir: string, file: string): string {
  const path = posix.relative(dir, file).replace(/(\/index)?\.[jt]sx?$/, "");
  return path.startsWith("../") ? path : `./${path}`;
}

export const findFile = (plan: Plan, path: string): string | undefined =>
  ENDINGS.map((ending) => path + ending).find((name) =>
    statSync(join(plan.dir, name), { throwIfNoEntry: false })?.isFile(),
  );

export function entryOf(plan: Plan, root: string): string | undefined {
  const scripts = plan.read(posix.join(root, "index.html")).matchAll(/<script[^>]*\ssrc=["']([^"':]+)["']/g);
  return [...scripts].map(([, src = ""]) => findFile(plan, posix.join(root, src))).find(Boolean);
}

/** The entry, and below it the files that are named as an app's root is. */
export function rootModules(plan: Plan, entry: string): Map<string, Module> {
  const modules = new Map([[entry, new Module(plan.read(entry), entry)]]);
  for (const [file, module] of modules) {
    for (const node of module.nodes) {
      if (node.type !== "StringLiteral" || !/^(\.\.?|[@~])\//.test(node.value)) continue;
      // `@/` and `~/` nearly always stand for the entry's folder.
      const from = posix.dirname(node.value.startsWith(".") ? file : entry);
      const found = findFile(plan, posix.join(from, node.value.replace(/^[@~]/, ".")));
      if (found && IS_ROOT.test(found) && !modules.has(found)) modules.set(found, new Module(plan.read(found), found));
    }
  }
  return modules;
}
