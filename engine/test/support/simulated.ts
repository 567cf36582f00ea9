// The engine in this process, with a clock and a network of the test's own. Any host name and any delay cost nothing.
import { signWebhook } from "@blogzone/testing/signatures";
import { createHandlers, getResponse, type Settings, type Site, sampleSite } from "@blogzone/testing/wordpress";
import { onTestFinished, vi } from "vitest";
import { type Environment, parseSettings } from "../../config/parse";
import type { SiteConfig } from "../../config/site-config";
import { createEngine, type EngineOptions } from "../../create-engine";
import type { Build } from "../../instance";
import { openBackends } from "../../store/backends";
// Loaded on first use, it would take simulated seconds.
import "../../guards/public-agent";
import { Disk, Redis } from "./machines";
import { Reply } from "./reply";

export const SITE = "https://www.example.com";
export const CMS = "https://cms.example.com";
export const PLUGIN = { secret: "a-secret-for-tests", siteUrl: SITE };
/** After the last post of the sample sites. */
const START = Date.parse("2027-01-01T12:00:00Z");

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

type Answer = (request: Request) => Promise<Response>;

interface Options extends Partial<Settings> {
  site?: Site;
  env?: Environment;
  /** What blogzone.config.ts would export. */
  config?: SiteConfig;
  build?: Build;
  /** What stands between the zone and WordPress. */
  host?: (request: Request, wordpress: Answer) => Response | Promise<Response>;
}

/** Lets the clock run until the work is done. */
export async function finish<T>(work: Promise<T>): Promise<T> {
  let isDone = false;
  work.then(
    () => (isDone = true),
    () => (isDone = true),
  );
  while (!isDone) await vi.advanceTimersByTimeAsync(20);
  return work;
}

/** Every name leads to a public address, but for those that end in `.internal`. Nothing is looked up. */
const lookup = async (name: string) => [
  { address: name.endsWith(".internal") ? "10.0.0.1" : "203.0.113.1", family: 4 },
];

/**
 * One process of the zone, by Vitest's clock. With `settings.redisUrl` it uses `redis`, and otherwise `disk`.
 * Once `state.isRunning` is false, no timer of it fires and it stores nothing more.
 */
export function startEngine(options: EngineOptions, disk: Disk, redis = new Redis()) {
  const state = { isRunning: true, reachesRedis: true };
  const store = openBackends(
    options.settings,
    disk.mount(() => state.isRunning),
  );
  const shared = redis.connect(() => state.isRunning && state.reachesRedis);
  const engine = createEngine({
    store: options.settings.redisUrl ? { ...store, pages: shared, pictures: shared } : store,
    lookup,
    now: () => Date.now(),
    setTimer(work, ms) {
      const timer = setTimeout(() => state.isRunning && work(), ms);
      return () => clearTimeout(timer);
    },
    ...options,
  });
  return { engine, state };
}

function startProcess(options: EngineOptions, disk: Disk, redis: Redis) {
  const { engine, state } = startEngine(options, disk, redis);

  /** Leaves the clock alone. */
  async function send(path: string, init?: RequestInit): Promise<Reply> {
    const { status, headers, body = "" } = await engine.replyTo(new Request(SITE + path, init));
    return new Reply(status, headers, Buffer.from(body));
  }
  const get = (path: string, init?: RequestInit): Promise<Reply> => finish(send(path, init));
  return {
    engine,
    state,
    send,
    get,
    startPrefill: engine.startPrefill,
    /** Sends a signed webhook. */
    notify: (...changes: unknown[]) => get("/blog/api/revalidate", signWebhook(PLUGIN.secret, changes)),
    warnings: async (): Promise<string[]> => (await get("/blog/api/health")).json.warnings,
    kill() {
      state.isRunning = false;
    },
  };
}

export async function simulate({ site = sampleSite(), env, config = {}, build, host, ...settings }: Options = {}) {
  Object.assign(site.settings, { url: CMS }, settings);
  const handlers = createHandlers(site);
  const wordpress: Answer = async (request) =>
    (await getResponse(handlers, request)) ?? new Response("No such host", { status: 404 });
  const requests: URL[] = [];
  const logs: string[] = [];
  const [disk, redis] = [new Disk(), new Redis()];

  const fetch = (url: URL, { signal, ...init }: RequestInit): Promise<Response> => {
    requests.push(new URL(url));
    const request = new Request(url, init);
    const aborted = new Promise<never>((_, reject) => signal?.addEventListener("abort", () => reject(signal.reason)));
    return Promise.race([host ? host(request, wordpress) : wordpress(request), aborted]);
  };
  const usual = { WP_BASE_URL: site.settings.url, PUBLIC_SITE_URL: SITE, BLOG_SECRET: PLUGIN.secret };
  const optionsWith = (more?: Environment) => ({
    config,
    build,
    settings: parseSettings({ ...usual, ...env, ...more }, config.basePath),
    fetch,
  });
  const log = vi.spyOn(console, "warn").mockImplementation((line) => logs.push(line));
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"], now: START });
  vi.clearAllTimers();
  onTestFinished(() => {
    vi.useRealTimers();
    log.mockRestore();
  });

  return {
    ...startProcess(optionsWith(), disk, redis),
    site,
    requests,
    logs,
    disk,
    redis,
    wait: (seconds: number) => vi.advanceTimersByTimeAsync(1000 * seconds),
    /** Another replica, or after `kill` a restart. */
    start: async (more?: Environment) => startProcess(optionsWith(more), disk, redis),
  };
}
