// What only the Node server does, and what only a real socket and a real disk can show.
import { startZone } from "@blogzone/testing/zone";
import { expect } from "vitest";
import { test } from "../support/built-blog";
import { ARTICLE } from "../support/sites";

test.for([
  ["WP_BASE_URL", undefined],
  ["WP_BASE_URL", "my blog"],
  ["PUBLIC_SITE_URL", "ftp://example.com"],
  ["WP_USERNAME", "no-password"],
  ["REDIS_URL", "http://127.0.0.1"],
  ["PORT", "eighty"],
])("%s=%j stops the zone with one line that names it", async ([name, value]) => {
  const started = startZone({ WP_BASE_URL: "http://wordpress.test", [name]: value }).then((zone) => zone.stop());
  await expect(started).rejects.toThrow(new RegExp(`^The zone exited with code 1:\n.*${name}.*\n$`));
});

test("a second zone on a data directory refuses to start, until the first has crashed", async ({ start }) => {
  const blog = await start();
  const second = startZone({ WP_BASE_URL: blog.wordpress.url, BLOGZONE_DATA_DIR: blog.dataDir });
  await expect(second.then((zone) => zone.stop())).rejects.toThrow(/code 1:\n.*Another zone is using .*\n$/);
  await blog.restart();
  await blog.page(ARTICLE);
});

// The rest is left to Next's own optimiser. On Vercel that is the platform's, which cannot be run here.
test("Netlify is told that the reply depends on the query", async ({ start }) => {
  const blog = await start();
  const { headers } = await blog.get("/_next/image?url=%2Flogo.png&w=640&q=75");
  expect(headers["netlify-vary"]).toBe("query");
});

test.concurrent.for([
  ["down", /cannot be reached \(ECONNREFUSED\)/],
  ["truncated", /cannot be reached \(UND_ERR_SOCKET\)/],
  ["stall", /did not answer in time/],
])("a connection that is %s is a 503, and health names the cause", async ([fault, cause], { start, expect }) => {
  const blog = await start({ env: { WP_TIMEOUT_SECONDS: fault === "stall" ? "1" : "30" } });
  await blog.wordpress.fault(fault);
  expect(await blog.status(ARTICLE)).toBe(503);
  expect((await blog.get("/blog/api/health")).json.wordpress.cause).toMatch(cause);
});
