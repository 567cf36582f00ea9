// The text of the components file, as statements of the app's own files are copied into it.
import { posix } from "node:path";
import type { Node, Statement } from "@babel/types";
import { type Module, namesIn } from "../../../engine";
import { ZONE_DIR } from "../../project";
import { importPath } from "./app-files";

/** A file that is copied from. */
export interface Origin {
  file: string;
  module: Module;
  isEntry: boolean;
}

export interface Wrapper {
  open: string;
  close: string;
}

/** Spaces inside a template would change its value. */
export const indented = (text: string): string =>
  /`[^`]*\n[^`]*`/.test(text) ? `  ${text}` : text.replace(/^(?=.)/gm, "  ");

/** Without the indentation of the line that it begins on. */
export function copyOf({ text }: Module, { start, end }: Node): string {
  const margin = /[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start ?? 0) + 1))?.[0] ?? "";
  const copy = text.slice(start ?? 0, end ?? 0).replaceAll("\r", "");
  return /`[^`]*\n[^`]*`/.test(copy) ? copy : copy.replaceAll(`\n${margin}`, "\n");
}

export const nested = (wrappers: Wrapper[], inside: string[]): string =>
  (wrappers.length ? wrappers : [{ open: "<>", close: "</>" }]).reduceRight(
    (inner, { open, close }) => `${open}\n${indented(inner)}\n${close}`,
    inside.join("\n"),
  );

export class Draft {
  private readonly effects = new Set<string>();
  /** For each name that the new file has, the statement that gives it. */
  private readonly given = new Map<string, string>();
  private readonly statements = new Set<string>();
  private hasComponents = false;

  constructor(readonly file: string) {}

  private moved({ file }: Origin, source: string): string {
    const path = posix.join(posix.dirname(file), source);
    return JSON.stringify(source.startsWith(".") ? importPath(posix.dirname(this.file), path) : source);
  }

  private statementFor(origin: Origin, name: string, statement: Statement): string {
    const { module, file, isEntry } = origin;
    if (statement.type === "ExportNamedDeclaration" && statement.declaration) {
      // Importing the entry would start the app.
      if (isEntry) return copyOf(module, statement.declaration);
      return `import { ${name} } from ${JSON.stringify(importPath(posix.dirname(this.file), file))};`;
    }
    if (statement.type !== "ImportDeclaration") return copyOf(module, statement);
    const specifier = statement.specifiers.find(({ local }) => local.name === name) as Node;
    const clause = specifier.type === "ImportSpecifier" ? `{ ${module.textOf(specifier)} }` : module.textOf(specifier);
    return `import ${statement.importKind === "type" ? "type " : ""}${clause} from ${this.moved(origin, statement.source.value)};`;
  }

  /** Brings the file's own declarations of these names, and returns them. Brings none if a name is taken. */
  bring(origin: Origin, used: string[]): Statement[] | undefined {
    const { module } = origin;
    const names = new Set(used);
    const wanted = new Map<string, string>();
    for (const name of names) {
      const statement = module.declarations.get(name);
      const text = statement && this.statementFor(origin, name, statement);
      if (!statement || !text) continue;
      if ((this.given.get(name) ?? text) !== text) return undefined;
      wanted.set(name, text);
      if (!text.startsWith("import ")) for (const other of namesIn(statement)) names.add(other);
    }
    const inOrder = [...module.declarations].filter(([name]) => wanted.has(name));
    for (const [name] of inOrder) {
      this.given.set(name, wanted.get(name) ?? "");
      this.add(wanted.get(name) ?? "");
    }
    return inOrder.map(([, statement]) => statement);
  }

  importForEffect(origin: Origin, source: string): void {
    this.effects.add(`import ${this.moved(origin, source)};`);
  }

  add(statement: string): void {
    this.statements.add(statement);
  }

  /** A component that takes `children`. `declared` is such as `export function Providers`. */
  addComponent(declared: string, statements: string[], tree: string): void {
    this.hasComponents = true;
    const props = this.file.endsWith(".tsx") ? "{ children }: { children: ReactNode }" : "{ children }";
    const body = [...statements, `return (\n${indented(tree)}\n);`].map(indented).join("\n");
    this.add(`${declared}(${props}) {\n${body}\n}`);
  }

  /** The app may have a component of that name itself. */
  addProviders(tree: string): void {
    const isTaken = this.given.has("Providers");
    this.addComponent(isTaken ? "function BlogProviders" : "export function Providers", [], tree);
    if (isTaken) this.add("export { BlogProviders as Providers };");
  }

  toString(): string {
    const all = [...this.statements];
    const needsType = this.hasComponents && this.file.endsWith(".tsx") && !this.given.has("ReactNode");
    const imports = new Map<string, string[]>();
    for (const text of all.filter((each) => each.startsWith("import "))) {
      const name = /\{ (.*) \}/.exec(text)?.[1] ?? "";
      const shape = text.replace(/\{ .* \}/, "{}");
      imports.set(shape, [...(imports.get(shape) ?? []), name]);
    }
    const head = [
      `// What the blog takes from this app. The slots are in ${ZONE_DIR}/slots.d.ts.`,
      ...(needsType ? ['import type { ReactNode } from "react";'] : []),
      ...this.effects,
      ...[...imports].map(([shape, names]) => shape.replace("{}", () => `{ ${names.join(", ")} }`)),
    ];
    return `${[head.join("\n"), ...all.filter((each) => !each.startsWith("import "))].join("\n\n")}\n\n`;
  }
}
