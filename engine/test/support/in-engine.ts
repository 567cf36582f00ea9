// For unit tests of what reads the config, the settings or the clock.
import { aroundEach } from "vitest";
import { parseSettings } from "../../config/parse";
import { createEngine, type Engine, type EngineOptions } from "../../create-engine";
import { Redis } from "./machines";

/** It has a store in memory, and no network. */
export function testEngine(options: Partial<EngineOptions> = {}): Engine {
  const backend = new Redis().connect(() => true);
  return createEngine({
    settings: parseSettings({ WP_BASE_URL: "https://cms.example.com", PUBLIC_SITE_URL: "https://example.com" }),
    store: { pages: backend, pictures: backend },
    fetch: (url) => Promise.reject(new Error(`The test did not expect a request for ${url}`)),
    lookup: (name) => Promise.reject(new Error(`The test did not expect a look-up of ${name}`)),
    ...options,
  });
}

/** Runs each test of the file in an instance of its own. */
export const inEngine = (options?: Partial<EngineOptions>): void =>
  aroundEach((runTest) => testEngine(options).run(runTest));
