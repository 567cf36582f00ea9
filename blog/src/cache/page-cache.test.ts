import { beforeAll, expect, it, vi } from "vitest";
import PageCache from "./page-cache";

beforeAll(() => {
  vi.stubEnv("WP_BASE_URL", "https://cms.example.com");
});

const page = (tags, status = 200) => ({
  kind: "APP_PAGE",
  html: "x".repeat(20_000),
  status,
  headers: { "x-next-cache-tags": tags },
});

async function render(cache, key, value, meanwhile) {
  await cache.get(key);
  await meanwhile?.();
  await cache.set(key, value, {});
}

it("expires the pages with a tag, and no others", async () => {
  const cache = new PageCache({});
  await render(cache, "/a", page("site,post-1"));
  await render(cache, "/b", page("site,post-10"));
  await cache.revalidateTag(["post-1"]);
  expect(await cache.get("/a")).toBeNull();
  expect(await cache.get("/b")).not.toBeNull();
});

it("drops a page whose render began before its tag expired, and keeps the next", async () => {
  const cache = new PageCache({});
  await render(cache, "/c", page("post-2"), () => cache.revalidateTag("post-2"));
  expect(await cache.get("/c")).toBeNull();
  await render(cache, "/c", page("post-2"));
  expect(await cache.get("/c")).not.toBeNull();
});

it("lets junk push out junk alone", async () => {
  const cache = new PageCache({});
  await render(cache, "/real", page("post-3"));
  for (let n = 0; n < 3000; n++) await render(cache, `/junk-${n}`, page("unresolved", 404));
  expect(await cache.get("/junk-0")).toBeNull();
  expect(await cache.get("/real")).not.toBeNull();
});
