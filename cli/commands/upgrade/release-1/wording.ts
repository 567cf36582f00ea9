// Writes the labels that a site has reworded as the key `strings`.
import type { Node, Statement } from "@babel/types";
import { stockStrings } from "../../../../engine/i18n";
import { nameOf, ownValue, Script, spanOf } from "../../../edit/script";
import type { Upgrade } from "../upgrade";
import type { Copy } from "./copy";
import { Code, toSource } from "./source";
import type { Theme, Wording } from "./theme";

const FILE = "theme/src/strings.ts";
/** Labels that only the app's own pages show. */
const OF_THE_APP = ["notFound.home", "unavailable.retry"];

export interface Rewording {
  strings: Wording;
  /** The declarations that its functions need. */
  preamble: string[];
  /** A function could not be lifted out of the file, so the configuration imports it from there. */
  importsTheme: boolean;
}

const labelsOf = ({ shellStrings, strings }: Theme): Wording => ({ shell: shellStrings, ...strings });

/** A function's helper may have changed, when its own text has not. */
function behaviour(label: unknown): string {
  if (typeof label !== "function") return JSON.stringify(label);
  try {
    return [label, ...[0, 1, 2, 5, 21, 12345].map((sample) => label(sample))].join();
  } catch {
    return String(label);
  }
}

export function readWording(upgrade: Upgrade, copy: Copy, theme: Theme, stock: Theme): Rewording {
  const file = new StringsFile(copy.text(FILE), theme.site);
  const imported = new Set<string>();

  function carry(path: string[]): Code {
    const [root, ...keys] = path[0] === "shell" ? ["shellStrings", ...path.slice(1)] : ["strings", ...path];
    const lifted = file.lift(root, keys);
    if (!lifted) imported.add(root);
    return new Code(lifted ?? [`theme.${root}`, ...keys].join("."));
  }

  function changed(own: Wording, before: Wording | undefined, today: Wording | undefined, path: string[]): Wording {
    const entries = Object.entries(own).flatMap(([key, label]) => {
      const name = [...path, key].join(".");
      if (label && typeof label === "object") {
        const inner = changed(label as Wording, before?.[key] as Wording, today?.[key] as Wording, [...path, key]);
        return Object.keys(inner).length > 0 ? [[key, inner]] : [];
      }
      if (label === undefined || behaviour(label) === behaviour(before?.[key]) || OF_THE_APP.includes(name)) return [];
      if (typeof label === typeof today?.[key]) {
        return [[key, typeof label === "function" ? carry([...path, key]) : label]];
      }
      upgrade.advice.push(`${copy.inSite(FILE)}: the blog has no label like ${name}, so it is not carried over.`);
      return [];
    });
    return Object.fromEntries(entries);
  }

  const strings = changed(labelsOf(theme), labelsOf(stock), stockStrings("en"), []);
  const imports = imported.size > 0 ? [`import * as theme from "../${copy.inSite("theme/src/strings")}";`] : [];
  return { strings, preamble: [...imports, ...file.declarations()], importsTheme: imported.size > 0 };
}

class StringsFile {
  private readonly script: Script;
  private readonly statements: Statement[];
  private readonly needed = new Set<Node>();

  constructor(
    text: string,
    private readonly site: Theme["site"],
  ) {
    this.script = new Script(text, FILE);
    const [program] = this.script.nodes;
    this.statements = (program?.type === "Program" ? program.body : []).map(
      (each) => (each.type === "ExportNamedDeclaration" && each.declaration) || each,
    );
  }

  /** A function's text, if it is written out here and needs nothing from another file but `site`. */
  lift(root: string, keys: string[]): string | undefined {
    const start = this.script.resolve({ type: "Identifier", name: root });
    const node = keys.reduce<Node | undefined>((object, key) => {
      const value = object && this.script.resolve(object);
      const hasSpread = value?.type === "ObjectExpression" && value.properties.some(({ type }) => /Spread/.test(type));
      return hasSpread ? undefined : ownValue(value, key);
    }, start);
    if (!node) return undefined;
    // A set goes on to what is added to it.
    const needs = new Set([node]);
    for (const user of needs) {
      const names = this.namesIn(user);
      if (names.includes("strings") || names.includes("shellStrings")) return undefined;
      for (const statement of this.statements) {
        const used = declaredBy(statement).filter((name) => names.includes(name));
        if (statement.type !== "ImportDeclaration" && used.length > 0) needs.add(statement);
        else if (used.some((name) => name !== "site")) return undefined;
      }
    }
    for (const each of needs) this.needed.add(each);
    return this.textOf(node);
  }

  declarations(): string[] {
    const texts = [...this.needed].map((node) => this.textOf(node)).join("\n");
    const usesAll = /\bsite\b(?!\.\w)/.test(texts);
    const used = Object.entries(this.site).filter(([key]) => usesAll || texts.includes(`site.${key}`));
    const usesSite = [...this.needed].some((node) => this.namesIn(node).includes("site"));
    return [
      ...(usesSite ? [`const site = ${toSource(Object.fromEntries(used))};`] : []),
      ...this.statements.filter((each) => this.needed.has(each)).map((each) => this.textOf(each)),
    ];
  }

  private textOf(node: Node): string {
    return this.script.text.slice(spanOf(node).start, spanOf(node).end);
  }

  private namesIn(node: Node): string[] {
    const { start, end } = spanOf(node);
    const within = this.script.nodes.filter((each) => spanOf(each).start >= start && spanOf(each).end <= end);
    return within.flatMap((each) => (each.type === "Identifier" ? [each.name] : []));
  }
}

function declaredBy(statement: Statement): string[] {
  if (statement.type === "ImportDeclaration") return statement.specifiers.map(({ local }) => local.name);
  if (statement.type === "VariableDeclaration") return statement.declarations.flatMap(({ id }) => boundBy(id));
  return "id" in statement && statement.id ? boundBy(statement.id) : [];
}

function boundBy(pattern: Node | null): string[] {
  if (pattern?.type === "ObjectPattern") return pattern.properties.flatMap(boundBy);
  if (pattern?.type === "ArrayPattern") return pattern.elements.flatMap(boundBy);
  if (pattern?.type === "ObjectProperty") return boundBy(pattern.value);
  if (pattern?.type === "AssignmentPattern") return boundBy(pattern.left);
  if (pattern?.type === "RestElement") return boundBy(pattern.argument);
  return pattern ? [nameOf(pattern) ?? ""] : [];
}
