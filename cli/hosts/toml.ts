import { type AST, getStaticTOMLValue, ParseError, parseTOML } from "toml-eslint-parser";
import { Uneditable } from "../edit/text";

interface Toml {
  value: Record<string, unknown>;
  tables: AST.TOMLTable[];
  /** Every `key = value`, with the whole path of its key. */
  pairs: { path: string[]; node: AST.TOMLKeyValue }[];
}

function pairsIn(nodes: AST.TOMLKeyValue[], above: string[]): Toml["pairs"] {
  return nodes.flatMap((node) => {
    const path = [...above, ...getStaticTOMLValue(node.key)];
    return [{ path, node }, ...(node.value.type === "TOMLInlineTable" ? pairsIn(node.value.body, path) : [])];
  });
}

export function parseToml(text: string): Toml {
  try {
    const program = parseTOML(text.replace(/^\uFEFF/, " "));
    const { body } = program.body[0];
    return {
      value: getStaticTOMLValue(program),
      tables: body.filter((node) => node.type === "TOMLTable"),
      pairs: body.flatMap((node) =>
        node.type === "TOMLTable" ? pairsIn(node.body, node.resolvedKey.map(String)) : pairsIn([node], []),
      ),
    };
  } catch (error) {
    throw error instanceof ParseError ? new Uneditable(`it is not valid TOML (${error.message})`, error.index) : error;
  }
}
