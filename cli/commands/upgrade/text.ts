// Compares and patches files, whatever their line ends.
import { isUtf8 } from "node:buffer";
import { readJson } from "../../edit/json";
import { lineEnding, Uneditable } from "../../edit/text";

type Content = Buffer | string;

export const isText = (bytes: Buffer): boolean => isUtf8(bytes) && !bytes.includes(0);

export const plain = (content: Content): string =>
  content
    .toString()
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");

const trimmed = (content: Content): string[] =>
  plain(content)
    .trimEnd()
    .split("\n")
    .map((line) => line.trimEnd());

export const isSame = (one: Content, other: Content): boolean => trimmed(one).join("\n") === trimmed(other).join("\n");

/** `text` with the line ends of `model`. */
export const endedLike = (model: Content, text: string): string => text.replaceAll("\n", lineEnding(model.toString()));

/** The keys of package.json and package-lock.json that an upgrade reads. */
export interface Manifest {
  name?: string;
  version?: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  packages?: Record<string, Manifest>;
  [other: string]: unknown;
}

export function jsonIn(name: string, content: Content): Manifest {
  try {
    return readJson(content.toString());
  } catch (error) {
    throw error instanceof Uneditable ? new Error(`${name}: ${error.message}. Mend it, and run this again.`) : error;
  }
}

/** Edits a file of npm's as npm does, keeping its indentation and line ends. */
export function withJson(name: string, content: Buffer, edit: (json: Manifest) => void): string {
  const json = jsonIn(name, content);
  const before = JSON.stringify(json);
  edit(json);
  if (JSON.stringify(json) === before) return content.toString();
  return endedLike(content, `${JSON.stringify(json, null, /^[ \t]+/m.exec(plain(content))?.[0] ?? 2)}\n`);
}
