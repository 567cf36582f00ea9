// One copy of each picture is in the store. It is what the sizes are made from, and what stands in when WordPress fails.
import { createHash } from "node:crypto";
import { isOnWordPress } from "../guards/fetch-image";
import { fileName } from "../model/files";
import { pictureCache } from "../store";
import { TAG } from "../store/tags";
import { checkAlive } from "../wordpress/transport/client";
import { download, failure, type Validators } from "./download";
import { resize, typeOf, widthOf } from "./resize";

/** A file that is larger is kept at this width, which is a post's column on a dense screen. */
const MOST_BYTES_AS_IS = 256 * 1024;
const COPY_WIDTH = 1536;
const MOST_COPY_BYTES = 3 * 1024 * 1024;
/** The plugin or the poll tells of a change, so asking again is only a safeguard. */
const FRESH_SECONDS = 24 * 60 * 60;
const MISSING_SECONDS = 30;

export interface Copy {
  /** Of the original file. */
  hash: string;
  base64: string;
  /** Where it is narrower than the original. */
  reducedTo?: number;
  validators: Validators;
}

/** Null for a file that is not there. */
export type Picture = Copy | null;

const hashOf = (bytes: Buffer): string => createHash("sha256").update(bytes).digest("base64url").slice(0, 22);

async function toCopy(bytes: Buffer): Promise<Pick<Copy, "base64" | "reducedTo">> {
  if (!typeOf(bytes)) throw new Error("it is no JPEG, PNG, GIF, WebP or AVIF");
  const width = await widthOf(bytes);
  const copy = bytes.length > MOST_BYTES_AS_IS ? await resize(bytes, COPY_WIDTH, "copy") : bytes;
  if (copy.length > MOST_COPY_BYTES) throw new Error("it is an animation of more than 3 MB");
  return { base64: copy.toString("base64"), ...(copy !== bytes && width > COPY_WIDTH && { reducedTo: COPY_WIDTH }) };
}

async function askCopy(url: string, earlier: Picture | undefined): Promise<Picture> {
  const file = await download(url, earlier?.validators);
  // A host that has lost the site says 404 of everything.
  if (file.kind === "missing" && earlier && isOnWordPress(new URL(url))) await checkAlive();
  if (file.kind !== "file") return file.kind === "unchanged" ? (earlier ?? null) : null;
  const hash = hashOf(file.bytes);
  if (hash === earlier?.hash) return earlier;
  // It may be a maintenance page, so an earlier copy stays.
  const copy = await toCopy(file.bytes).catch((error: Error) => {
    throw failure(new URL(url), `sent a file that cannot be resized (${error.message})`, 200, "Upload it again.");
  });
  return { hash, validators: file.validators, ...copy };
}

export function readPicture(url: string): Promise<Picture> {
  const name = fileName(url);
  return pictureCache().read<Picture>({
    key: `picture ${url}`,
    read: (earlier) => askCopy(url, earlier?.value),
    tags: (picture) => [TAG.file(name), TAG.allFiles, ...(picture ? [] : [TAG.lists])],
    seconds: (picture) => (picture ? FRESH_SECONDS : MISSING_SECONDS),
    isLarge: true,
    isNothing: (picture) => !picture,
    without: (picture, withdrawn) =>
      [...withdrawn.values()].some(({ names }) => names.includes(name)) ? null : picture,
  });
}

/** The original, if it can be had and is still the file that the copy was made from. */
export async function readOriginal(url: string, copy: Copy): Promise<Buffer | undefined> {
  const file = await download(url).catch(() => undefined);
  return file?.kind === "file" && hashOf(file.bytes) === copy.hash ? file.bytes : undefined;
}
