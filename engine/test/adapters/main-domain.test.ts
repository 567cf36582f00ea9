// The main domain in front of the zone: Vercel's own project there, and the gateway or nginx elsewhere.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { HOST, startVercelMain } from "@blogzone/testing/zone";
import { expect } from "vitest";
import { layout } from "../../../cli/local/layout";
import { freePort } from "../../../cli/local/ports";
import { FRONTS } from "../../../cli/test/fronts";
import { test as base, PLUGIN } from "../support/built-blog";
import { save } from "../support/changes";
import { send } from "../support/reply";

const kind = HOST === "vercel" ? "vercel" : (process.env.FRONT ?? "gateway");

const test = base.extend({
  behind: async ({ start, onTestFinished }, use) => {
    const port = await freePort();
    const blog = await start({ plugin: PLUGIN, env: { PUBLIC_SITE_URL: `http://127.0.0.1:${port}` } });
    const zone = blog.zone.url;
    const front = await (FRONTS[kind]?.({ vercelJson: layout.vercelJson, root: layout.spa.output, zone, port }) ??
      startVercelMain(zone, port));
    onTestFinished(() => (front.close ?? front.stop)());
    await use({ blog, front, get: (path, headers?) => send(front.url, path, { headers }) });
  },
});

test(`verify.sh passes through ${kind}`, { timeout: 120_000 }, async ({ behind: { front, get } }) => {
  const run = await promisify(execFile)("bash", [join(layout.root, "scripts/verify.sh"), front.url]).catch(
    (error) => error,
  );
  expect(run.code ?? 0, run.stdout + run.stderr).toBe(0);

  // Whatever was asked before, a reader gets HTML.
  await get("/blog/about");
  await get("/blog/about", { rsc: "1" });
  const { headers } = await get("/blog/about");
  expect(headers["content-type"]).toMatch(/^text\/html/);

  if (kind === "nginx") await front.elapse(3);
  expect((await get("/blog/about")).headers["x-cache"]).toBe(kind === "nginx" ? "REVALIDATED" : undefined);
});

test(`a publish, an edit and a withdrawal reach every reader through ${kind}`, async ({ behind }) => {
  const { blog, front, get } = behind;
  const { site } = blog;
  const coming = site.addPost({ title: "Coming", status: "draft", date: "2026-08-01T12:00:00Z" });
  async function look() {
    const paths = ["/coming", "/read-it-aloud", "/the-first-sentence", "", "/sitemap.xml"];
    const [added, edited, withdrawn, ...lists] = await Promise.all(paths.map((path) => get(`/blog${path}`)));
    const holds = (slug) => lists.map(({ text }) => text.includes(`/blog/${slug}`));
    return [added.status, edited.heading, withdrawn.status, holds("coming"), holds("the-first-sentence")];
  }
  const before = [404, "Read it aloud", 200, [false, false], [true, true]];
  expect([await look(), await look()]).toEqual([before, before]);

  await blog.notify(
    save(site, coming, { status: "publish" }),
    save(site, site.post("read-it-aloud"), { title: "Say it" }),
    save(site, site.post("the-first-sentence"), { status: "draft" }),
  );
  // nginx keeps a page for two seconds, counted in whole ones.
  if (kind === "nginx") await front.elapse(3);
  // At once, since a cache may hand its old page to those who come while it asks for the new one.
  const seen = await Promise.all(Array.from({ length: 8 }, look));
  expect(seen).toEqual(Array(8).fill([200, "Say it", 404, [true, true], [false, false]]));
});
