// The blog's path: where a site states it, and how its rules follow.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE, DEFAULT_BASE_PATH, parseBasePath } from "../../engine/config/site-config";
import { ownValue, Script, stringOf } from "../edit/script";

/** Read without running the file, which needs packages that may not be installed yet. */
export function configuredBasePath(zoneDir: string): string | undefined {
  const file = join(zoneDir, CONFIG_FILE);
  if (!existsSync(file)) return undefined;
  const name = `basePath in ${file}`;
  let script: Script;
  try {
    script = new Script(readFileSync(file, "utf8"), file);
  } catch (error) {
    throw new Error(`${file}: ${(error as Error).message}.`);
  }
  const value = script.nodes.map((node) => ownValue(node, "basePath")).find(Boolean);
  if (!value) return DEFAULT_BASE_PATH;
  const written = script.resolve(value);
  const isWhole = written.type !== "TemplateLiteral" || written.expressions.length === 0;
  const typed = isWhole ? stringOf(written) : undefined;
  if (typed === undefined) throw new Error(`${name} is computed, and the commands must read it. Write it as a string.`);
  return parseBasePath(typed, name);
}

/** Moves the blog in the text of a vercel.json: in its rules, in other rules' exceptions, and in legacy routes. */
export function withBasePath(text: string, from: string, to: string): string {
  const asRoute = (path: string): string => `"^${path.replaceAll("/", "\\\\/")}(`;
  return text
    .replace(RegExp(`(?<="|//[^/"]+)${from}(?=:rest|\\$1")`, "g"), to)
    .replace(RegExp(`(?<=\\(\\?!(?:[^()]*\\|)?)${from.slice(1)}(?=[/$]\\|)`, "g"), to.slice(1))
    .replaceAll(asRoute(from), asRoute(to));
}

const WORKER_PATH = /(?<=const BLOG_PATH = )["'](.*)["']/;

export const workerPathIn = (text: string): string => WORKER_PATH.exec(text)?.[1] ?? DEFAULT_BASE_PATH;

/** Moves the blog in the text of sw-blog.js. */
export const withWorkerPath = (text: string, to: string): string => text.replace(WORKER_PATH, `"${to}"`);
