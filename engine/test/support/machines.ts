// A disk and a Redis in memory, for the simulated zone. Both can be made to fail.
import { basename, dirname } from "node:path";
import type { Backend } from "../../store/backend";
import type { Files } from "../../store/disk";

const failure = (code: string) => Object.assign(new Error(code), { code });

export class Disk {
  readonly files = new Map<string, string>();
  /** `full` takes a write again once a file is removed, and `filling` does not. */
  fault: "none" | "full" | "filling" | "read-only" = "none";

  /** The disk as one process has it. Once that has ended, nothing more of it is written. */
  mount(isRunning: () => boolean): Files {
    return {
      list: async (folder) =>
        [...this.files.keys()].filter((file) => dirname(file) === folder).map((file) => basename(file)),
      read: async (file) => this.files.get(file) ?? Promise.reject(failure("ENOENT")),
      stat: async (file) => ({ size: this.files.get(file)?.length ?? 0, mtimeMs: 0 }),
      remove: async (file) => {
        if (this.fault === "read-only") throw failure("EROFS");
        if (this.files.delete(file) && this.fault === "full") this.fault = "none";
      },
      write: async (file, text) => {
        if (!isRunning()) return new Promise(() => {});
        if (this.fault !== "none") throw failure(this.fault === "read-only" ? "EROFS" : "ENOSPC");
        this.files.set(file, text);
      },
    };
  }
}

export class Redis {
  readonly items = new Map<string, { text: string; until: number }>();
  /** As a Runtime Cache that is failing, it says that it has nothing, and keeps nothing. */
  isBlank = false;
  capacity = 512 * 1024 * 1024;

  #read(key: string): string | undefined {
    const item = this.isBlank ? undefined : this.items.get(key);
    return item && Date.now() < item.until ? item.text : undefined;
  }

  #write(key: string, text: string, seconds = Number.POSITIVE_INFINITY): true {
    if (this.isBlank) throw new Error("The write was not kept");
    this.items.set(key, { text, until: Date.now() + 1000 * seconds });
    return true;
  }

  /** The back end of one replica. */
  connect(isReachable: () => boolean): Backend {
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
      delete: ifUp((key: string) => void this.items.delete(key)),
      swap: ifUp(
        (key: string, expected: string | undefined, text: string, seconds?: number) =>
          this.#read(key) === expected && this.#write(key, text, seconds),
      ),
    };
  }
}
