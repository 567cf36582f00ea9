import { Parser } from "tar";

export type Archive = Map<string, Buffer>;

/** The files in a tar archive, plain or gzipped. It is empty if the bytes are no such thing. */
export function readArchive(bytes: Buffer): Archive {
  const files: Archive = new Map();
  let isBroken = false;
  const parser = new Parser({
    strict: true,
    onReadEntry(entry) {
      const chunks: Buffer[] = [];
      entry.on("end", () => entry.type === "File" && files.set(entry.path, Buffer.concat(chunks)));
      entry.on("data", (chunk) => chunks.push(chunk));
    },
  });
  parser.on("error", () => {
    isBroken = true;
  });
  parser.end(bytes);
  return isBroken ? new Map() : files;
}
