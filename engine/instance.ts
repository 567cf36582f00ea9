// The engine that is at work. Whatever a request awaits or leaves running stays with the instance that it began in.
import { AsyncLocalStorage } from "node:async_hooks";
import type { LookupAddress } from "node:dns";
import type { Look } from "./config/complete-site";
import type { Settings } from "./config/parse";
import type { Chosen } from "./config/parse-site";
import type { App } from "./slots/app";
import type { Backends } from "./store/backend";

/** What a zone's build works out. It is all JSON. */
export interface Build {
  /** New with each build. */
  id: string;
  developing: boolean;
  stylesheet: string;
  preloadedFonts: string[];
  /** The stylesheet, fonts and what components need, by file name. */
  assets: Record<string, { type: string; base64: string }>;
  look: Look;
  /** The site's components, if it has any. */
  app?: App;
}

/** All that the engine has of the world. */
export interface Host {
  settings: Settings;
  store: Backends;
  fetch(url: URL, init: RequestInit): Promise<Response>;
  /** Every address of a host that images come from. */
  lookup(hostname: string): Promise<LookupAddress[]>;
  now(): number;
  /** Returns a function that cancels it. Without `ref`, the timer does not keep the process running. */
  setTimer(work: () => void, ms: number, options: { ref: boolean }): () => void;
}

export interface Instance extends Host {
  chosen: Chosen;
  build: Build;
  /** What `perInstance` has made. */
  state: Map<() => unknown, unknown>;
}

const current = new AsyncLocalStorage<Instance>();

export const runIn = <T>(instance: Instance, work: () => T): T => current.run(instance, work);

export const instanceAtWork = (): Instance | undefined => current.getStore();

export function instance(): Instance {
  const found = current.getStore();
  if (!found) throw new Error("No engine is at work here. Call this inside createEngine(...).run().");
  return found;
}

export const build = (): Build => instance().build;

/** In place of a module's variable: each instance makes its own value, when it first needs it. */
export function perInstance<T>(make: () => T): () => T {
  return () => {
    const { state } = instance();
    if (!state.has(make)) state.set(make, make());
    return state.get(make) as T;
  };
}
