import { expect, test } from "vitest";
import { PLUGIN, simulate } from "./support/simulated";

const shows = async (zone, path: string): Promise<boolean> => (await zone.get(path)).text.includes("Regretted");

test.for([{}, { REDIS_URL: "redis://redis.test" }])(
  "with %o, no copy from before the plugin was turned on stands in for WordPress, but later ones do",
  { timeout: 60_000 },
  async (env) => {
    let isDown = false;
    const host = (request, wordpress) => (isDown ? new Response("", { status: 500 }) : wordpress(request));
    const blog = await simulate({ plugin: PLUGIN, env, host });
    const post = blog.site.addPost({ title: "Regretted", date: "2026-12-01T00:00:00" });
    blog.site.addPost({ title: "Kept" });
    for (const path of ["/blog", "/blog/regretted"]) expect(await shows(blog, path)).toBe(true);

    post.status = "draft";
    expect((await blog.notify({ type: "site", missed: true })).status).toBe(200);
    await blog.get("/blog/kept");
    isDown = true;
    for (const zone of [blog, await blog.start()]) {
      for (const path of ["/blog", "/blog/regretted"]) expect(await shows(zone, path)).toBe(false);
      expect((await zone.get("/blog/kept")).status).toBe(200);
    }
  },
);
