// What an app wraps round all of its pages: global styles, and providers. The blog's components need the same.
import { statSync } from "node:fs";
import { join, posix } from "node:path";
import type { JSXElement, Node, Statement } from "@babel/types";
import { Module, namesIn } from "../../../engine";
import type { Plan } from "../../edit/plan";

export interface AppRoot {
  /** Statements, for a file in the folder that was asked for. */
  imports: string[];
  constants: string[];
  /** Outermost first. */
  providers: { open: string; close: string }[];
  /** Elements that set the page's styles, such as MUI's <CssBaseline />. */
  baselines: string[];
  /** Providers whose props are made inside a component. */
  leftOut: string[];
}

const ENDINGS = ["", ...["", "/index"].flatMap((name) => ["tsx", "jsx", "ts", "js"].map((type) => `${name}.${type}`))];
const IS_ROOT = /(^|\/)(app|root|providers?)(\/index)?\.[jt]sx?$/i;
const IS_GLOBAL = /\.(s?css|sass|less)$|^@fontsource|i18n/;
const IS_PROVIDER = /^(?!.*Router).*(Providers?|RecoilRoot)$/;
const IS_BASELINE = /^(CssBaseline|GlobalStyles?)$/;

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
function rootModules(plan: Plan, entry: string): Map<string, Module> {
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

export function readAppRoot(plan: Plan, entry: string, dir: string): AppRoot {
  const root: AppRoot = { imports: [], constants: [], providers: [], baselines: [], leftOut: [] };
  /** For each name that the new file has, the statement that gives it. */
  const given = new Map<string, string>();

  for (const [file, module] of rootModules(plan, entry)) {
    const moved = (source: string): string =>
      JSON.stringify(source.startsWith(".") ? importPath(dir, posix.join(posix.dirname(file), source)) : source);

    function statementFor(name: string, statement: Statement): string {
      if (statement.type === "ExportNamedDeclaration")
        return `import { ${name} } from ${JSON.stringify(importPath(dir, file))};`;
      if (statement.type !== "ImportDeclaration") return module.textOf(statement);
      const specifier = statement.specifiers.find(({ local }) => local.name === name) as Node;
      const clause =
        specifier.type === "ImportSpecifier" ? `{ ${module.textOf(specifier)} }` : module.textOf(specifier);
      return `import ${statement.importKind === "type" ? "type " : ""}${clause} from ${moved(statement.source.value)};`;
    }

    /** Brings along what an opening tag needs, if all of that is at the top of its file. */
    function bring({ openingElement }: JSXElement): boolean {
      const values = openingElement.attributes.flatMap((each) =>
        each.type === "JSXAttribute" ? (each.value ?? []) : each,
      );
      const used = [
        namesIn(openingElement.name)[0] ?? "",
        ...values.flatMap(namesIn).filter((name) => !(name in globalThis)),
      ];
      if (!used.every((name) => module.declarations.has(name))) return false;
      const needed = module.statements.filter((each) => module.needs(used).has(each));
      const names = new Set([...used, ...needed.filter(({ type }) => type !== "ImportDeclaration").flatMap(namesIn)]);
      const wanted = [...module.declarations]
        .filter(([name, statement]) => names.has(name) && needed.includes(statement))
        .map(([name, statement]) => [name, statementFor(name, statement)] as const);
      if (wanted.some(([name, text]) => (given.get(name) ?? text) !== text)) return false;
      for (const [name, text] of wanted) given.set(name, text);
      return true;
    }

    for (const each of module.statements) {
      if (each.type !== "ImportDeclaration" || each.specifiers.length || !IS_GLOBAL.test(each.source.value)) continue;
      root.imports.push(`import ${moved(each.source.value)};`);
    }
    // A file of providers is used whole, by the file that imports it.
    if (/providers?(\/index)?\./i.test(file)) continue;
    for (const node of module.nodes) {
      if (node.type !== "JSXElement") continue;
      const name = module.textOf(node.openingElement.name);
      if (!(node.closingElement ? IS_PROVIDER : IS_BASELINE).test(name)) continue;
      const open = module.textOf(node.openingElement).replace(/\s*\n\s*/g, " ");
      if (!bring(node)) root.leftOut.push(`${plan.place(file, node.start ?? 0)}: <${name}>`);
      else if (!node.closingElement) root.baselines.push(open);
      else if (!root.providers.some((other) => other.open === open)) root.providers.push({ open, close: `</${name}>` });
    }
  }
  const statements = [...new Set(given.values())];
  root.imports = [...new Set(root.imports), ...statements.filter((text) => text.startsWith("import "))];
  root.constants = statements.filter((text) => !text.startsWith("import "));
  return root;
}
