// The built zone in front of a WordPress stand-in.
import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { signWebhook } from "@blogzone/testing/signatures";
import { type RunningWordPress, type Site, startWordPress, type WordPressOptions } from "@blogzone/testing/wordpress";
import { HOST, type RunningZone, startZone } from "@blogzone/testing/zone";
import { afterAll, test as base, beforeAll, expect } from "vitest";
import { type Reply, type RequestOptions, send } from "./reply";

/** The main domain. Nothing answers there: it is only ever written into pages. */
export const SITE = "https://www.example.com";
export const SECRET = "a-secret-for-tests-0123456789abcdef";
export const PLUGIN = { secret: SECRET, siteUrl: SITE };
/** For `expect.poll`: the zone takes a few seconds to notice that an outage is over. */
export const PATIENTLY = { timeout: 40_000, interval: 250 };

/** A Cache-Control as readers get it: Vercel's CDN takes out what was meant for it. */
export const asReceived = (sent: string): string => (HOST === "vercel" ? sent.replace(/, s-maxage.*/, "") : sent);

type Settings = Record<string, string | undefined>;
type Options = WordPressOptions & { env?: Settings };

let readers = 0;

export class Blog {
  wordpress: RunningWordPress;
  zone: RunningZone;
  readonly dataDir = mkdtempSync(join(tmpdir(), "blogzone-test-"));
  #env: Settings = {};

  get site(): Site {
    return this.wordpress.site;
  }

  async start({ env = {}, ...options }: Options = {}, wordpress?: RunningWordPress): Promise<this> {
    this.wordpress = wordpress ?? (await startWordPress(options));
    this.#env = env;
    await this.restart();
    return this;
  }

  /** Kills the zone, and starts another on the same data directory. */
  async restart(env: Settings = {}): Promise<void> {
    await this.zone?.stop("SIGKILL");
    const usual = { WP_BASE_URL: this.wordpress.url, PUBLIC_SITE_URL: SITE, BLOG_SECRET: SECRET };
    this.zone = await startZone({ ...usual, BLOGZONE_DATA_DIR: this.dataDir, ...this.#env, ...env });
  }

  get(path: string, headers?: RequestOptions["headers"]): Promise<Reply> {
    return this.send(path, { headers });
  }

  send(path: string, options?: RequestOptions): Promise<Reply> {
    return send(this.zone.url, path, options);
  }

  /** Gets a page that must answer 200. */
  async page(path: string, headers?: RequestOptions["headers"]): Promise<Reply> {
    const reply = await this.get(path, headers);
    expect(reply.status, `the status of ${path}`).toBe(200);
    return reply;
  }

  async status(path: string): Promise<number> {
    return (await this.get(path)).status;
  }

  /** Posts a form as it arrives through the main domain's rewrite, from a new reader unless told otherwise. */
  submit(path: string, fields: Record<string, string | number>, headers?: RequestOptions["headers"]): Promise<Reply> {
    const form = { "content-type": "application/x-www-form-urlencoded", origin: SITE, ...newReader() };
    const body = new URLSearchParams(fields as Record<string, string>).toString();
    return this.send(path, { method: "POST", headers: { ...form, ...headers }, body });
  }

  deliver(webhook: RequestOptions): Promise<Reply> {
    return this.send("/blog/api/revalidate", webhook);
  }

  /** Sends a signed webhook, which must be accepted. */
  async notify(...changes: unknown[]): Promise<void> {
    const reply = await this.deliver(signWebhook(SECRET, changes));
    expect({ status: reply.status, ...reply.json }).toEqual({ status: 200, ok: true });
  }

  async close(): Promise<void> {
    await Promise.all([this.zone?.stop("SIGKILL"), this.wordpress?.close()]);
    await rm(this.dataDir, { recursive: true, force: true });
    expect(this.wordpress?.site.phpErrors ?? [], "PHP's error log").toEqual([]);
  }
}

/** Headers that make a request come from an address not seen before. */
export function newReader(): Record<string, string> {
  readers++;
  return { "x-forwarded-for": `198.18.${readers >> 8}.${readers & 255}` };
}

/** One blog for all the tests of a file or a `describe`. */
export function sharedBlog(options?: Options): Blog {
  const blog = new Blog();
  beforeAll(() => blog.start(options));
  afterAll(() => blog.close());
  return blog;
}

/** `start` gives a test blogs of its own. */
export const test = base.extend<{ start: Blog["start"] }>({
  start: async ({ onTestFinished, onTestFailed }, use) => {
    await use((...options) => {
      const blog = new Blog();
      onTestFinished(() => blog.close());
      onTestFailed(() => console.error(`The zone's log:\n${blog.zone?.logs()}`));
      return blog.start(...options);
    });
  },
});
