import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { LRUCache } from "lru-cache";
import writeFileAtomic from "write-file-atomic";
import { messageOf } from "../log";
import { logOnce } from "../log-once";
import type { Backend } from "./backend";

const BLOCK_BYTES = 4096;
const FIX = "Make BLOGZONE_DATA_DIR writable, with room to spare.";
const FULL = ["ENOSPC", "EDQUOT"];

const below = (folder: string, name: string): string => join(/* turbopackIgnore: true */ folder, name);
const fileOf = (folder: string, key: string): string => below(folder, createHash("sha256").update(key).digest("hex"));

const NODE_FILES = {
  read: (file: string): Promise<string> => readFile(/* turbopackIgnore: true */ file, "utf8"),
  list: (folder: string): Promise<string[]> => readdir(/* turbopackIgnore: true */ folder),
  stat: (file: string): Promise<{ size: number; mtimeMs: number }> => stat(/* turbopackIgnore: true */ file),
  remove: (file: string): Promise<void> => rm(file, { force: true }),
  async write(file: string, text: string, fsync: boolean): Promise<void> {
    await mkdir(dirname(file), { recursive: true, mode: 0o700 });
    await writeFileAtomic(file, text, { fsync });
  },
};

/** What the back end needs of a disk. */
export type Files = typeof NODE_FILES;

/** Texts in a folder of bounded size. The least recently written go first. */
export class DiskBackend implements Backend {
  readonly name = "local";
  readonly shared = false;
  readonly #evictable: string;
  readonly #kept: string;
  readonly #files: LRUCache<string, true>;
  /** The error codes of the folders whose last write failed. */
  readonly #faults = new Map<string, string>();
  #scanned?: Promise<void>;

  constructor(
    folder: string,
    private readonly maxBytes: number,
    private readonly disk: Files = NODE_FILES,
  ) {
    this.#evictable = below(folder, "entries");
    this.#kept = below(folder, "kept");
    this.#files = new LRUCache({
      maxSize: maxBytes,
      dispose: (_, file, reason) => {
        if (reason === "evict") this.disk.remove(file).catch(() => {});
      },
    });
  }

  #read(file: string): Promise<string | undefined> {
    return this.disk.read(file).catch(() => undefined);
  }

  #count(file: string, bytes: number): void {
    this.#files.delete(file);
    this.#files.set(file, true, { size: Math.max(bytes, BLOCK_BYTES) });
  }

  async #scan(): Promise<void> {
    const found: { file: string; size: number; mtimeMs: number }[] = [];
    for (const name of await this.disk.list(this.#evictable).catch(() => [])) {
      const file = below(this.#evictable, name);
      const facts = await this.disk.stat(file).catch(() => undefined);
      if (facts) found.push({ file, size: facts.size, mtimeMs: facts.mtimeMs });
    }
    for (const { file, size } of found.sort((a, b) => a.mtimeMs - b.mtimeMs)) this.#count(file, size);
  }

  /** Gives the cause, if it fails. */
  async #write(folder: string, key: string, text: string): Promise<Error | undefined> {
    try {
      await this.disk.write(fileOf(folder, key), text, folder === this.#kept);
      this.#faults.delete(folder);
      // Counting what earlier runs left can take a second, which no reader should wait for.
      this.#scanned ??= this.#scan();
      return undefined;
    } catch (error) {
      const cause = "Pages cannot be kept for outages";
      this.#faults.set(folder, (error as NodeJS.ErrnoException).code ?? "unknown error");
      logOnce(`${cause} (${messageOf(error)}). ${FIX}`, { cause, subject: "The disk" });
      return error as Error;
    }
  }

  get failure(): string | undefined {
    const [code] = this.#faults.values();
    return code && `The data directory cannot be written (${code}). ${FIX}`;
  }

  async capacity(): Promise<number> {
    return this.maxBytes;
  }

  async get(key: string): Promise<string | undefined> {
    return (await this.#read(fileOf(this.#evictable, key))) ?? this.#read(fileOf(this.#kept, key));
  }

  async set(key: string, text: string): Promise<void> {
    const failure = await this.#write(this.#evictable, key, text);
    if (failure) throw failure;
    void this.#scanned?.then(() => this.#count(fileOf(this.#evictable, key), Buffer.byteLength(text)));
  }

  async swap(key: string, expected: string | undefined, text: string): Promise<boolean> {
    const file = fileOf(this.#kept, key);
    const found = await this.#read(file);
    if (found !== expected) return false;
    let failure = await this.#write(this.#kept, key, text);
    if (failure && "code" in failure && FULL.includes(String(failure.code))) {
      await this.#makeRoom(Buffer.byteLength(text));
      failure = await this.#write(this.#kept, key, text);
    }
    if (!failure || found === undefined) return true;
    // The older text must not pass for the current one after a restart.
    await this.disk.remove(file);
    throw failure;
  }

  delete(key: string): Promise<void> {
    return this.disk.remove(fileOf(this.#kept, key));
  }

  /** On a full disk, a few of the oldest copies are a smaller loss than the history, without which all are void. */
  async #makeRoom(bytes: number): Promise<void> {
    this.#scanned ??= this.#scan();
    await this.#scanned;
    const target = this.#files.calculatedSize - bytes - 2 * BLOCK_BYTES;
    for (const file of [...this.#files.rkeys()]) {
      if (this.#files.calculatedSize <= target) return;
      this.#files.delete(file);
      await this.disk.remove(file).catch(() => {});
    }
  }
}
