// e2e/client.spec.ts runs the hooks, against a real zone.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterEach, expect, test, vi } from "vitest";
import { getPost, getPosts, setBlogPath } from "./blog-client";

const POST = {
  id: 1,
  title: "A",
  path: "/news/a",
  excerpt: "",
  published: { utc: "2026-01-01T00:00:00Z", label: "1" },
};
setBlogPath("/news/");

function answer(body, status = 200) {
  const fetch = vi.fn(async () => new Response(typeof body === "string" ? body : JSON.stringify(body), { status }));
  vi.stubGlobal("fetch", fetch);
  return () => fetch.mock.calls.map(([url]) => url);
}

afterEach(() => vi.unstubAllGlobals());

test("it is under 3 KB, and imports only the app's React", async () => {
  const entryPoints = [fileURLToPath(new URL("blog-client.ts", import.meta.url))];
  const options = { bundle: true, packages: "external", format: "esm", minify: true, write: false, metafile: true };
  const { outputFiles, metafile } = await build({ entryPoints, ...options });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(3000);
  expect(Object.values(metafile.outputs)[0].imports.map(({ path }) => path)).toEqual(["react"]);
});

test("requests at the same time share one, and a later one asks again", async () => {
  const asked = answer({ posts: [POST, null, { ...POST, title: {} }] });
  const lists = [getPosts({ tag: "a&b", limit: 2 }), getPosts({ limit: 2, page: undefined, tag: "a&b" })];
  expect(await Promise.all(lists)).toEqual([[POST], [POST]]);
  await getPosts({ tag: "a&b", limit: 2 });
  expect(asked()).toEqual(Array(2).fill("/news/api/posts?limit=2&tag=a%26b"));
});

test("a post is asked for by its path or its slug, and one that is not there is no error", async () => {
  const asked = answer({ posts: [{ ...POST, html: "<p>Text" }] });
  expect([(await getPost("/news/fr/a")).html, (await getPost("fr/a")).html]).toEqual(["<p>Text", "<p>Text"]);
  expect(asked()).toEqual(Array(2).fill("/news/api/posts?slug=fr%2Fa"));
  answer({ error: "No such post." }, 404);
  expect(await getPost("b")).toBeUndefined();
});

test.each([
  [{ error: "limit is wrong." }, 400, "limit is wrong."],
  ["Bad gateway", 502, "The blog answered 502, and not with posts."],
  ["<!doctype html>", 200, "The blog answered 200, and not with posts."],
])("%j with the status %i is an error that says so", async (body, status, message) => {
  answer(body, status);
  for (const read of [() => getPosts(), () => getPost("a")])
    await expect(read()).rejects.toMatchObject({ name: "BlogError", status, message });
});
