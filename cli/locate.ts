import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of a program that has one of these names, unless the `setting` gives it. */
export function locate({ names, setting }: { names: string[]; setting?: string }): string | undefined {
  const given = setting && process.env[setting];
  if (given && !existsSync(given)) throw new Error(`${setting} names no file: ${given}`);
  const dirs = (process.env.PATH ?? "").split(delimiter);
  const paths = names.flatMap((name) => (name.startsWith("/") ? [name] : dirs.map((dir) => join(dir, name))));
  return given || paths.find((path) => existsSync(path));
}
