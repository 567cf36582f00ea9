/** Where the store keeps what must outlive the process. Any method may throw. */
export interface Backend {
  readonly name: "local" | "redis" | "vercel";
  /** Other processes write here too. */
  readonly shared: boolean;
  /** A fault that lasts until someone mends it, in words that may be shown to anyone. */
  readonly failure?: string;
  /** How many bytes it may be filled with. */
  capacity(): Promise<number>;
  get(key: string): Promise<string | undefined>;
  /** What is set may be evicted at any time. Without `seconds`, it may also be left unwritten for lack of room. */
  set(key: string, text: string, seconds?: number): Promise<void>;
  /** Writes only if the key still holds `expected`, and says whether it did. It keeps the text longer than `set` does. */
  swap(key: string, expected: string | undefined, text: string, seconds?: number): Promise<boolean>;
  /** Of what `swap` wrote. */
  delete(key: string): Promise<void>;
}

export interface Backends {
  pages: Backend;
  pictures: Backend;
  /** For resized pictures. On Vercel, the CDN keeps them. */
  sizes?: Backend;
}

/** How long a shared back end keeps an entry that nobody writes again. */
export const KEEP_SECONDS = 365 * 24 * 60 * 60;

export const MEGABYTE = 1024 * 1024;
export const USUAL_CAPACITY = 512 * MEGABYTE;
