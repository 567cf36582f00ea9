// A zone in front of a WordPress stand-in. instance-blog.ts runs both in the test's process, and built-blog.ts does not.
import { signWebhook } from "@blogzone/testing/signatures";
import type { RunningWordPress, Site, WordPressOptions } from "@blogzone/testing/wordpress";
import { afterAll, beforeAll, expect, test } from "vitest";
import type { Reply, RequestOptions } from "./reply";

/** The main domain. Nothing answers there: it is only ever written into pages. */
export const SITE = "https://www.example.com";
export const SECRET = "a-secret-for-tests-0123456789abcdef";
export const PLUGIN = { secret: SECRET, siteUrl: SITE };

export type Settings = Record<string, string | undefined>;
type Options = WordPressOptions & { env?: Settings };

let readers = 0;

interface Zone {
  logs(): string;
  stop(signal: "SIGKILL"): Promise<void>;
}

export abstract class Blog {
  wordpress: RunningWordPress;
  zone: Zone;
  #env: Settings = {};

  protected abstract startWordPress: (options: WordPressOptions) => Promise<RunningWordPress>;
  protected abstract startZone(env: Settings): Promise<Zone>;
  abstract send(path: string, options?: RequestOptions): Promise<Reply>;

  get site(): Site {
    return this.wordpress.site;
  }

  async start({ env = {}, ...options }: Options = {}, wordpress?: RunningWordPress): Promise<this> {
    this.wordpress = wordpress ?? (await this.startWordPress(options));
    this.#env = env;
    await this.restart();
    return this;
  }

  /** Kills the zone, and starts another on the same disk. */
  async restart(env: Settings = {}): Promise<void> {
    await this.zone?.stop("SIGKILL");
    const usual = { WP_BASE_URL: this.wordpress.url, PUBLIC_SITE_URL: SITE, BLOG_SECRET: SECRET };
    this.zone = await this.startZone({ ...usual, ...this.#env, ...env });
  }

  get(path: string, headers?: RequestOptions["headers"]): Promise<Reply> {
    return this.send(path, { headers });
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
    expect(this.wordpress?.site.phpErrors ?? [], "PHP's error log").toEqual([]);
  }
}

/** Headers that make a request come from an address not seen before. */
export function newReader(): Record<string, string> {
  readers++;
  return { "x-forwarded-for": `198.18.${readers >> 8}.${readers & 255}` };
}

export function fixtures<Kind extends Blog>(Kind: new () => Kind) {
  return {
    /** One blog for all the tests of a file or a `describe`. */
    sharedBlog(options?: Options): Kind {
      const blog = new Kind();
      beforeAll(() => blog.start(options));
      afterAll(() => blog.close());
      return blog;
    },

    /** `start` gives a test blogs of its own. */
    test: test.extend<{ start: Kind["start"] }>({
      start: async ({ onTestFinished, onTestFailed }, use) => {
        await use((...options) => {
          const blog = new Kind();
          onTestFinished(() => blog.close());
          onTestFailed(() => console.error(`The zone's log:\n${blog.zone?.logs()}`));
          return blog.start(...options);
        });
      },
    }),
  };
}
