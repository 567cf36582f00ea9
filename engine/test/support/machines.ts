// A disk and a Redis in memory, for the simulated zone. Both can be made to fail.
import { basename, dirname } from "node:path";

const failure = (code: string) => Object.assign(new Error(code), { code });

export class Disk {
  readonly files = new Map<string, string>();
  /** `full` takes a write again once a file is removed, and `filling` does not. */
  fault: "none" | "full" | "filling" | "read-only" = "none";

  /** In place of node:fs/promises, as far as the store uses it. */
  readonly fs = {
    mkdir: async () => {},
    readdir: async (folder: string) =>
      [...this.files.keys()].filter((file) => dirname(file) === folder).map((file) => basename(file)),
    readFile: async (file: string) => this.files.get(file) ?? Promise.reject(failure("ENOENT")),
    stat: async (file: string) => ({ size: this.files.get(file)?.length ?? 0, mtimeMs: 0 }),
    rm: async (file: string) => {
      if (this.fault === "read-only") throw failure("EROFS");
      if (this.files.delete(file) && this.fault === "full") this.fault = "none";
    },
  };

  readonly write = async (file: string, text: string) => {
    if (this.fault !== "none") throw failure(this.fault === "read-only" ? "EROFS" : "ENOSPC");
    this.files.set(file, text);
  };
}

export class Redis {
  readonly items = new Map<string, { text: string; until: number }>();
  capacity = 512 * 1024 * 1024;

  #read(key: string): string | undefined {
    const item = this.items.get(key);
    return item && Date.now() < item.until ? item.text : undefined;
  }

  #write(key: string, text: string, seconds = Number.POSITIVE_INFINITY): true {
    this.items.set(key, { text, until: Date.now() + 1000 * seconds });
    return true;
  }

  /** The back end of one replica. */
  connect(isReachable: () => boolean) {
    const ifUp =
      <A extends unknown[], R>(work: (...args: A) => R) =>
      async (...args: A): Promise<R> => {
        if (!isReachable()) throw new Error("Redis does not answer");
        return work(...args);
      };
    return {
      name: "redis",
      shared: true,
      capacity: async () => this.capacity,
      get: ifUp((key: string) => this.#read(key)),
      set: ifUp((key: string, text: string, seconds?: number) => void this.#write(key, text, seconds)),
      swap: ifUp(
        (key: string, expected: string | undefined, text: string, seconds?: number) =>
          this.#read(key) === expected && this.#write(key, text, seconds),
      ),
    };
  }
}
