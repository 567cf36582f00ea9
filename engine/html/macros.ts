// The macros that a post's formulas define. A macro can double its text at each step, and Temml bounds only the steps.

export type Macros = Map<string, { body: string; parameters: number }>;

const MAX_STEPS = 500;
const COMMAND = /\\(?:[a-zA-Z]+|.)/gs;
const DEFINITION =
  /^\\(?:(?:(?:re)?new|provide)command|DeclareMathOperator(?<operator>\*?)|g?def)\*?\s*\{?\s*(?<name>\\[a-zA-Z]+)\s*\}?\s*(?:\[(?<count>\d)\]|(?<marks>(?:#\d)*))\s*(?=\{)/;

/** The argument that starts at `from`, and where it ends. */
function argumentAt(tex: string, from: number): [argument: string, end: number] {
  const token = /\s*(\\[a-zA-Z]+|\\?.)/suy;
  let [depth, start] = [0, from];
  token.lastIndex = from;
  for (let found = token.exec(tex); found; found = token.exec(tex)) {
    if (depth === 0 && found[1] !== "{") return [found[1] ?? "", token.lastIndex];
    if (found[1] === "{" && depth++ === 0) start = token.lastIndex;
    if (found[1] === "}" && --depth === 0) return [tex.slice(start, token.lastIndex - 1), token.lastIndex];
  }
  return [tex.slice(start), tex.length];
}

/** Adds the formula's definitions to `macros`, and spells out the rest. Nothing, if that grows past `maxLength`. */
export function expandMacros(written: string, macros: Macros, maxLength: number): string | undefined {
  const command = new RegExp(COMMAND);
  let [tex, steps] = [written, 0];
  for (let found = command.exec(tex); found; found = command.exec(tex)) {
    const definition = DEFINITION.exec(tex.slice(found.index));
    const macro = macros.get(found[0]);
    let [spelt, end] = ["", command.lastIndex];
    if (definition) {
      const { name = "", operator, count, marks = "" } = definition.groups ?? {};
      const [given, after] = argumentAt(tex, found.index + definition[0].length);
      const body = operator === undefined ? given : `\\operatorname${operator}{${given}}`;
      macros.set(name, { body, parameters: Number(count ?? marks.length / 2) });
      end = after;
    } else if (macro) {
      const given = Array.from({ length: macro.parameters }, () => {
        const [argument, after] = argumentAt(tex, end);
        end = after;
        return argument;
      });
      // The spaces keep a command apart from a letter after it.
      spelt = `${macro.body.replace(/#(\d)/g, (_, at) => ` ${given[at - 1] ?? ""} `)} `;
    } else continue;
    tex = `${tex.slice(0, found.index)} ${spelt}${tex.slice(end)}`;
    command.lastIndex = found.index;
    if (++steps > MAX_STEPS || tex.length > maxLength) return undefined;
  }
  return tex;
}
