/** Where the store keeps what must outlive the process. Any method may throw. */
export interface Backend {
  readonly name: "local" | "redis" | "vercel";
  /** Other processes write here too. */
  readonly shared: boolean;
  get(key: string): Promise<string | undefined>;
  /** What is set may be evicted at any time. */
  set(key: string, text: string): Promise<void>;
  /** Writes only if the key still holds `expected`, and says whether it did. It keeps the text longer than `set` does. */
  swap(key: string, expected: string | undefined, text: string, seconds?: number): Promise<boolean>;
}

/** How long a shared back end keeps an entry that nobody writes again. */
export const KEEP_SECONDS = 30 * 24 * 60 * 60;
