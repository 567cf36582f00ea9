// How a site's rules follow the blog's path.
import { DEFAULT_BASE_PATH } from "../../engine";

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

/** Moves the blog in the text of sw-blog.js, or of the client. */
export const withWorkerPath = (text: string, to: string): string => text.replace(WORKER_PATH, `"${to}"`);
