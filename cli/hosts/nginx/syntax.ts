/** A string as one argument. Variables in it are still expanded. */
export function quote(text: string): string {
  if (/\p{Cc}/u.test(text)) throw new Error(`${JSON.stringify(text)} holds a control character.`);
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

/** nginx has no escape for `$`, so a variable that holds one stands in. */
const DOLLAR = variable("dollar");

export const plain = (text: string) => text.replaceAll("$", () => DOLLAR);

export function variable(name: string): string {
  return `\${${variableName(name)}}`;
}

export function variableName(name: string): string {
  return `blogzone_${name.replace(/\W/g, "_").toLowerCase()}`;
}

export const set = (name: string, value: string) => `set $${variableName(name)} ${quote(value)};`;

export function block(head: string, ...lines: (string | string[] | false | undefined)[]): string[] {
  const body = lines.flatMap((line) => (line === false || line === undefined ? [] : line));
  return [`${head} {`, ...body.map((line) => line && `  ${line}`), "}"];
}
