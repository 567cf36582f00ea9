// Finds the place for an edit in a JavaScript or TypeScript file.

import type { ArrayExpression, CallExpression, NewExpression, Node, ObjectExpression } from "@babel/types";
import { Module } from "../../engine";
import type { List, Span } from "./list";
import { Uneditable } from "./text";

export class Script extends Module {
  constructor(text: string, file: string) {
    try {
      super(text, file);
    } catch (error) {
      const { message, pos } = (error as Error).cause as Error & { pos?: number };
      throw new Uneditable(`it could not be parsed (${message.replace(/ \(\d+:\d+\)$/, "")})`, pos);
    }
  }

  /** Calls of a function or class, also under the name that an import gives it. */
  callsOf(name: string): (CallExpression | NewExpression)[] {
    const names = this.nodes.flatMap((node) =>
      node.type === "ImportSpecifier" && nameOf(node.imported) === name ? [node.local.name] : [],
    );
    return this.nodes
      .filter((node) => node.type === "CallExpression" || node.type === "NewExpression")
      .filter(({ callee }) => [name, ...names].includes(nameOf(callee) ?? ""));
  }

  /** The expression behind type assertions, and behind a constant that this file declares once. */
  resolve(node: Node, depth = 0): Node {
    if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression" || node.type === "TSTypeAssertion") {
      return this.resolve(node.expression, depth);
    }
    if (node.type !== "Identifier" || depth > 5) return node;
    const declared = this.nodes
      .flatMap((each) => (each.type === "VariableDeclaration" && each.kind === "const" ? each.declarations : []))
      .filter(({ id }) => nameOf(id) === node.name);
    const value = declared.length === 1 && declared[0]?.init;
    return value ? this.resolve(value, depth + 1) : node;
  }

  /** The resolved value of an object's property. Throws where a spread could hide or replace it. */
  property(object: ObjectExpression, key: string): Node | undefined {
    for (const property of object.properties.toReversed()) {
      if (property.type === "SpreadElement") {
        const value = this.property(this.object(property.argument, "a spread"), key);
        if (value) return value;
      } else if (nameOf(property.key) === key) {
        return property.type === "ObjectProperty" ? this.resolve(property.value) : property;
      }
    }
    return undefined;
  }

  object(node: Node, what: string): ObjectExpression {
    const value = this.resolve(node);
    if (value.type === "ObjectExpression") return value;
    throw new Uneditable(`${what} is not written out as an object in this file`, spanOf(node).start);
  }

  /** A string literal in the quotes that the file uses. */
  quote(value: string): string {
    const first = this.nodes.find((node) => node.type === "StringLiteral");
    const mark = first ? this.text[spanOf(first).start] : '"';
    return `${mark}${value}${mark}`;
  }

  listOf(node: ObjectExpression | ArrayExpression | CallExpression | NewExpression): List {
    const { start, end } = spanOf(node);
    const members = "properties" in node ? node.properties : "elements" in node ? node.elements : node.arguments;
    const items = members.flatMap((member) => {
      if (member && !member.extra?.parenthesized) return [spanOf(member)];
      throw new Uneditable("the list has a gap or an item in parentheses", start);
    });
    if (!("callee" in node)) return { start, end, items };
    return { start: this.text.indexOf("(", spanOf(node.typeParameters ?? node.callee).end), end, items };
  }
}

export const spanOf = ({ start, end }: Node): Span => ({ start: start ?? 0, end: end ?? 0 });

/** The name of an identifier, a key, or the last part of `a.b`. */
export function nameOf(node: Node): string | undefined {
  if (node.type === "Identifier" || node.type === "JSXIdentifier") return node.name;
  if (node.type === "MemberExpression" || node.type === "JSXMemberExpression") return nameOf(node.property);
  return node.type === "StringLiteral" ? node.value : undefined;
}

/** A string's value. In a template, `*` stands for each part that is computed. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "TemplateLiteral") return node.quasis.map(({ value }) => value.cooked).join("*");
  return node?.type === "StringLiteral" ? node.value : undefined;
}

/** The value of a property that is written in an object itself. */
export function ownValue(object: Node | undefined, key: string): Node | undefined {
  if (object?.type !== "ObjectExpression") return undefined;
  return object.properties.filter((each) => each.type === "ObjectProperty").find((each) => nameOf(each.key) === key)
    ?.value;
}
