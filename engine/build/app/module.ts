// A parsed JavaScript or TypeScript file: its statements, and which of them an export or an expression needs.
import { type ParserPlugin, parse } from "@babel/parser";
import type { Node, Statement } from "@babel/types";

interface Export {
  local: string;
  /** Of a re-export. */
  from?: string;
}

function childrenOf(node: Node): Node[] {
  const isName = (key: string): boolean =>
    (key === "property" || key === "key") && !("computed" in node && node.computed);
  return Object.entries(node)
    .flatMap(([key, value]) => (isName(key) || key.endsWith("omments") ? [] : value))
    .filter((value) => typeof value?.type === "string");
}

/** A node and all below it, parents first, but for comments and the names of keys. */
export const nodesIn = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(nodesIn)];

/** Every name that is written in a node. Too many is harmless. */
export const namesIn = (node: Node): string[] =>
  nodesIn(node).flatMap((each) => (each.type === "Identifier" || each.type === "JSXIdentifier" ? each.name : []));

export function declaredBy(node: Node | null | undefined): string[] {
  if (node?.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
  if (node?.type === "VariableDeclaration") {
    return node.declarations.flatMap(({ id }) => (id.type === "Identifier" ? [id.name] : namesIn(id)));
  }
  if (node?.type === "ExportNamedDeclaration" || node?.type === "ExportDefaultDeclaration")
    return declaredBy(node.declaration);
  return node && "id" in node && node.id?.type === "Identifier" ? [node.id.name] : [];
}

export class Module {
  readonly statements: Statement[];
  readonly nodes: Node[];
  /** Values, not types. The default export is `default`. */
  readonly exports = new Map<string, Export>();
  readonly declarations = new Map<string, Statement>();

  constructor(
    readonly text: string,
    file: string,
  ) {
    const plugins: ParserPlugin[] = ["typescript", "decorators-legacy"];
    if (!/\.[cm]?ts$/.test(file)) plugins.push("jsx");
    try {
      this.statements = parse(text, { sourceType: "unambiguous", plugins }).program.body;
    } catch (cause) {
      throw new Error(`${file} could not be parsed: ${(cause as Error).message}`, { cause });
    }
    this.nodes = this.statements.flatMap(nodesIn);
    for (const statement of this.statements) {
      for (const name of declaredBy(statement)) this.declarations.set(name, statement);
      if (statement.type === "ExportDefaultDeclaration") this.exports.set("default", { local: "default" });
      if (statement.type !== "ExportNamedDeclaration" || statement.exportKind === "type") continue;
      for (const local of declaredBy(statement)) this.exports.set(local, { local });
      for (const each of statement.specifiers) {
        if (each.type !== "ExportSpecifier" || each.exportKind === "type" || each.exported.type !== "Identifier")
          continue;
        this.exports.set(each.exported.name, { local: each.local.name, from: statement.source?.value });
      }
    }
  }

  textOf({ start, end }: Node): string {
    return this.text.slice(start ?? 0, end ?? 0);
  }

  /** The statements that declare these names, and those that they need in turn. */
  needs(names: string[], found = new Set<Statement>()): Set<Statement> {
    for (const name of names) {
      const statement = this.declarations.get(name);
      if (!statement || found.has(statement)) continue;
      found.add(statement);
      if (statement.type !== "ImportDeclaration") this.needs(namesIn(statement), found);
    }
    return found;
  }
}
