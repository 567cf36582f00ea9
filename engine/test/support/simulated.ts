// The engine in this process, with a clock and a network of the test's own. Any host name and any delay cost nothing.
import { signWebhook } from "@blogzone/testing/signatures";
import { createHandlers, getResponse, type Settings, type Site, sampleSite } from "@blogzone/testing/wordpress";
import { onTestFinished, vi } from "vitest";
import { Disk, Redis } from "./machines";
import { Reply } from "./reply";

export const SITE = "https://www.example.com";
export const CMS = "https://cms.example.com";
export const PLUGIN = { secret: "a-secret-for-tests", siteUrl: SITE };

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

type Answer = (request: Request) => Promise<Response>;

interface Options extends Partial<Settings> {
  site?: Site;
  env?: Record<string, string>;
  /** What blogzone.config.ts would export. */
  config?: object;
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

/** One process of the zone. With REDIS_URL it uses `redis`, and otherwise `disk`. */
async function startProcess(disk: Disk, redis: Redis) {
  const state = { isRunning: true, reachesRedis: true };
  vi.resetModules();
  vi.doMock("node:timers/promises", () => ({
    setTimeout: (ms: number) => sleep(ms).then(() => state.isRunning || new Promise(() => {})),
  }));
  const ifRunning =
    <A extends unknown[], R>(work: (...args: A) => R) =>
    (...args: A) =>
      state.isRunning ? work(...args) : new Promise(() => {});
  vi.doMock("node:fs/promises", () => disk.fs);
  vi.doMock("write-file-atomic", () => ({ default: ifRunning(disk.write) }));
  vi.doMock("../../store/redis", () => ({
    RedisBackend: function RedisBackend() {
      return redis.connect(() => state.isRunning && state.reachesRedis);
    },
  }));
  const { replyTo } = await import("../../routes");
  const { startPrefill } = await import("../../prefill");
  // Loaded later, it would take simulated seconds.
  await import("../../guards/public-agent");

  /** Leaves the clock alone. */
  async function send(path: string, init?: RequestInit): Promise<Reply> {
    const { status, headers, body = "" } = await replyTo(new Request(SITE + path, init));
    return new Reply(status, headers, Buffer.from(body));
  }
  const get = (path: string, init?: RequestInit): Promise<Reply> => finish(send(path, init));
  return {
    state,
    send,
    get,
    startPrefill,
    /** Sends a signed webhook. */
    notify: (...changes: unknown[]) => get("/blog/api/revalidate", signWebhook(PLUGIN.secret, changes)),
    warnings: async (): Promise<string[]> => (await get("/blog/api/health")).json.warnings,
    kill() {
      state.isRunning = false;
    },
  };
}

export async function simulate({ site = sampleSite(), env, config = {}, host, ...settings }: Options = {}) {
  Object.assign(site.settings, { url: CMS }, settings);
  const handlers = createHandlers(site);
  const wordpress: Answer = async (request) =>
    (await getResponse(handlers, request)) ?? new Response("No such host", { status: 404 });
  const requests: URL[] = [];
  const logs: string[] = [];
  const [disk, redis] = [new Disk(), new Redis()];

  vi.doMock("node:dns/promises", () => ({ lookup }));
  vi.doMock("../../config/given", () => ({ config, look: {} }));
  vi.stubGlobal("BLOGZONE_BUILT", { id: "test", stylesheet: "styles.css", preloadedFonts: [], assets: {} });
  vi.stubGlobal("fetch", (url: URL, { signal, ...init }: RequestInit) => {
    requests.push(new URL(url));
    const request = new Request(url, init);
    const aborted = new Promise((_, reject) => signal?.addEventListener("abort", () => reject(signal.reason)));
    return Promise.race([host ? host(request, wordpress) : wordpress(request), aborted]);
  });
  const usual = { WP_BASE_URL: site.settings.url, PUBLIC_SITE_URL: SITE, BLOG_SECRET: PLUGIN.secret, REDIS_URL: "" };
  for (const [name, value] of Object.entries({ ...usual, ...env })) vi.stubEnv(name, value);
  const first = await startProcess(disk, redis);
  const log = vi.spyOn(console, "warn").mockImplementation((line) => logs.push(line));
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  vi.clearAllTimers();
  onTestFinished(() => {
    vi.useRealTimers().unstubAllGlobals().unstubAllEnvs();
    log.mockRestore();
  });

  return {
    ...first,
    site,
    requests,
    logs,
    disk,
    redis,
    wait: (seconds: number) => vi.advanceTimersByTimeAsync(1000 * seconds),
    /** Another replica, or after `kill` a restart. */
    start: () => startProcess(disk, redis),
  };
}
