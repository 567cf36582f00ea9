import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startRedis } from "@blogzone/testing/servers";
import { signWebhook } from "@blogzone/testing/signatures";
import { describe } from "vitest";
import { freePort } from "../../../cli/local/ports";
import { test as base, PATIENTLY, PLUGIN, SECRET } from "../support/built-blog";
import { save } from "../support/changes";
import { ARTICLE } from "../support/sites";

/** Two zones, each with a disk of its own, that share a WordPress and a Redis. */
const test = base.extend({
  pair: async ({ start, onTestFinished }, use) => {
    const redis = await startRedis();
    onTestFinished(redis.kill);
    // Vercel's instances share one CDN, where here each would have its own.
    const env = { REDIS_URL: redis.url, BLOG_CDN_SECONDS: "0" };
    const first = await start({ env, plugin: PLUGIN });
    await use({ redis, first, second: await start({ env }, first.wordpress) });
  },
});

const PATH = "/blog/read-it-aloud";
const usesRedis = async (zone) => (await zone.get("/blog/api/health")).json.cache.ok;

describe.concurrent("with Redis", { timeout: 120_000 }, () => {
  test("replicas share one cache", async ({ pair: { first, second }, expect }) => {
    expect((await second.page("/blog/api/health")).json.cache).toEqual({ store: "redis", ok: true });
    const { content } = await first.page(ARTICLE);
    await first.wordpress.fault("down");
    await expect.poll(async () => (await second.get(ARTICLE)).content, PATIENTLY).toBe(content);
  });

  test("a webhook to one refreshes all", async ({ pair: { first, second }, expect }) => {
    const post = first.site.post("read-it-aloud");
    for (const zone of [first, second]) for (const path of [PATH, "/blog"]) await zone.page(path);
    expect(await second.status("/blog/new")).toBe(404);

    await first.notify(
      save(first.site, post, { title: "Say it" }),
      save(first.site, first.site.addPost({ title: "New" })),
    );
    expect((await second.page(PATH)).heading).toBe("Say it");
    expect((await second.page("/blog")).all(".card h2")).toContain("Say it");
    await second.page("/blog/new");

    await first.page(PATH);
    await second.notify(save(first.site, post, { status: "draft" }));
    expect([await first.status(PATH), await second.status(PATH)]).toEqual([404, 404]);
  });

  test("a webhook cannot be replayed to another replica", async ({ pair: { first, second }, expect }) => {
    const webhook = signWebhook(SECRET, []);
    expect([(await first.deliver(webhook)).status, (await second.deliver(webhook)).status]).toEqual([200, 409]);
  });

  test.for(["kill", "freeze"])("pages are still served after a %s of Redis", async (end, { pair, expect }) => {
    const { redis, first, second } = pair;
    await first.page(ARTICLE);
    await expect.poll(() => usesRedis(first), PATIENTLY).toBe(true);
    await redis[end]();
    for (const zone of [first, second]) for (const path of [ARTICLE, PATH, "/blog"]) await zone.page(path);
    await expect.poll(() => usesRedis(first), PATIENTLY).toBe(false);
    await second.restart();
    await second.page(ARTICLE);
  });

  test("a node of a Redis Cluster is refused, and pages are still served", async ({
    start,
    expect,
    onTestFinished,
  }) => {
    const dir = await mkdtemp(join(tmpdir(), "blogzone-cluster-"));
    const cluster = ["--dir", dir, "--cluster-enabled", "yes", "--cluster-port", `${await freePort()}`];
    const redis = await startRedis(undefined, cluster);
    onTestFinished(() => redis.kill().then(() => rm(dir, { recursive: true })));
    const blog = await start({ env: { REDIS_URL: redis.url } });
    await blog.page(ARTICLE);
    await expect.poll(() => blog.zone.logs(), PATIENTLY).toContain("REDIS_URL names a Redis Cluster");
    expect(await usesRedis(blog)).toBe(false);
  });

  test("the zones find Redis again when it is back", async ({ pair, expect, onTestFinished }) => {
    const { redis, first, second } = pair;
    for (const zone of [first, second]) await zone.page(PATH);
    await redis.kill();
    for (const zone of [first, second]) await zone.page(PATH);
    onTestFinished((await startRedis(redis.port)).kill);
    for (const zone of [first, second]) {
      await expect.poll(() => usesRedis(zone), PATIENTLY).toBe(true);
    }
    await first.notify(save(first.site, first.site.post("read-it-aloud"), { title: "Say it" }));
    expect((await second.page(PATH)).heading).toBe("Say it");
  });
});
