// One blog. Engines share nothing but what they are given, so several can run in one process.
import { lookup } from "node:dns/promises";
import type { Settings } from "./config/parse";
import { parseSiteConfig } from "./config/parse-site";
import { type PostQuery, readPost, readPosts } from "./content/posts";
import { noteShown } from "./images/sources";
import { type Build, type Host, type Instance, runIn } from "./instance";
import { nudgePrefill, startPrefill } from "./prefill";
import { scheduledPrefill } from "./prefill/route";
import { replyTo, respond } from "./routes";
import { openBackends } from "./store/backends";

/** What a zone's build hands to an adapter. */
export interface Zone {
  /** The default export of blogzone.config.ts. */
  config?: unknown;
  build?: Build;
}

export interface EngineOptions extends Zone, Partial<Host> {
  settings: Settings;
}

export type Engine = ReturnType<typeof createEngine>;

/** No assets and no components. */
export const UNBUILT: Build = {
  id: "unbuilt",
  developing: false,
  stylesheet: "styles.css",
  preloadedFonts: [],
  assets: {},
  look: {},
};

export const setNodeTimer: Host["setTimer"] = (work, ms, { ref }) => {
  const timer = setTimeout(work, ms);
  if (!ref) timer.unref();
  return () => clearTimeout(timer);
};

/** A site's own page may show the pictures of what it reads. */
async function shown<T>(read: Promise<T>): Promise<T> {
  await noteShown(await read);
  return read;
}

/** It opens no connection and starts no timer until it is asked for something. */
export function createEngine(options: EngineOptions) {
  const { settings } = options;
  const instance: Instance = {
    chosen: parseSiteConfig(options.config ?? {}),
    build: options.build ?? UNBUILT,
    settings,
    store: options.store ?? openBackends(settings),
    fetch: options.fetch ?? ((url, init) => fetch(url, init)),
    lookup: options.lookup ?? ((hostname) => lookup(hostname, { all: true })),
    now: options.now ?? (() => Date.now()),
    setTimer: options.setTimer ?? setNodeTimer,
    state: new Map(),
  };
  /** Runs any of the engine's functions in this instance. */
  const run = <T>(work: () => T): T => runIn(instance, work);
  return {
    settings,
    run,
    respond: (request: Request, url?: URL) => run(() => respond(request, url)),
    replyTo: (request: Request, url?: URL) => run(() => replyTo(request, url)),
    readPost: (path: string) => run(() => shown(readPost(path))),
    readPosts: (query?: PostQuery) => run(() => shown(readPosts(query))),
    startPrefill: () => run(startPrefill),
    nudgePrefill: () => run(nudgePrefill),
    scheduledPrefill: (request: Request) => run(() => scheduledPrefill(request)),
  };
}
