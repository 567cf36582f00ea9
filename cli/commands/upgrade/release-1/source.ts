/** TypeScript that is written as it is. */
export class Code {
  constructor(readonly text: string) {}
}

const LINE = 100;

/** A value as a person would type it. */
export function toSource(value: unknown, indent = ""): string {
  if (value instanceof Code) return value.text;
  if (typeof value === "string" && value.includes('"') && !/['\\\n\r]/.test(value)) return `'${value}'`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const label = (key: string): string => (/^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key));
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(([key, item]) => (isList ? "" : `${label(key)}: `) + toSource(item, inner));
  const line = isList ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  if (indent.length + line.length <= LINE && !line.includes("\n")) return line;
  const lines = `\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}`;
  return isList ? `[${lines}]` : `{${lines}}`;
}
