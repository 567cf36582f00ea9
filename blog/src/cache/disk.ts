import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { LRUCache } from "lru-cache";
import writeFileAtomic from "write-file-atomic";

const BLOCK_BYTES = 4096;

/** Texts in a folder of bounded size. The least recently written go first. */
export class DiskStore {
  readonly #files: LRUCache<string, true>;
  #scanned?: Promise<void>;

  constructor(
    private readonly folder: string,
    maxBytes: number,
  ) {
    this.#files = new LRUCache({
      maxSize: maxBytes,
      dispose: (_, file, reason) => {
        if (reason === "evict") rm(file, { force: true }).catch(() => {});
      },
    });
  }

  #fileOf(key: string): string {
    return join(/* turbopackIgnore: true */ this.folder, createHash("sha256").update(key).digest("hex"));
  }

  #count(file: string, bytes: number): void {
    this.#files.delete(file);
    this.#files.set(file, true, { size: Math.max(bytes, BLOCK_BYTES) });
  }

  async #scan(): Promise<void> {
    const found: { file: string; size: number; mtimeMs: number }[] = [];
    for (const name of await readdir(this.folder).catch(() => [])) {
      const file = join(/* turbopackIgnore: true */ this.folder, name);
      const facts = await stat(file).catch(() => undefined);
      if (facts) found.push({ file, size: facts.size, mtimeMs: facts.mtimeMs });
    }
    for (const { file, size } of found.sort((a, b) => a.mtimeMs - b.mtimeMs)) this.#count(file, size);
  }

  read(key: string): Promise<string | undefined> {
    return readFile(this.#fileOf(key), "utf8").catch(() => undefined);
  }

  async write(key: string, text: string): Promise<void> {
    const file = this.#fileOf(key);
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    await writeFileAtomic(file, text, { fsync: false });
    // Counting what earlier runs left can take a second, which no reader should wait for.
    this.#scanned ??= this.#scan();
    void this.#scanned.then(() => this.#count(file, Buffer.byteLength(text)));
  }
}
