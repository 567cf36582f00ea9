// The built worker, with a network and caches of its own. e2e/offline.spec.ts runs it in a browser.
import { setImmediate as nextTurn } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { buildWorker } from "../build/worker";
import { HOLD_MS, MAY_BE_KEPT, NOTICE_PATH, PREFETCH_MESSAGE } from "./names";

const ORIGIN = "https://example.com";
const HOUR_MS = 60 * 60 * 1000;
const [, code] = await buildWorker("/news");

const absolute = (target) => new URL(target.url ?? target, ORIGIN).href;
const html = (body, init = {}) =>
  new Response(body, { ...init, headers: { "content-type": "text/html", ...init.headers } });
const post = (text, init?) => html(`<script ${MAY_BE_KEPT}></script>${text}`, init);

function cacheStorage(device) {
  const all = new Map();
  return {
    keys: async () => [...all.keys()],
    delete: async (name) => all.delete(name),
    match: async (url, { cacheName }) => all.get(cacheName)?.get(absolute(url))?.clone(),
    async open(name) {
      const cache = all.get(name) ?? all.set(name, new Map()).get(name);
      return {
        async put(url, reply) {
          await device.beforeWrite?.(url);
          cache.set(absolute(url), reply);
        },
        keys: async () => [...cache.keys()].map((url) => ({ url })),
        matchAll: async () => [...cache.values()],
      };
    },
  };
}

/** `network` has a reply for each path that can be reached. */
async function install(network) {
  const listeners = {};
  const device = { now: 1000 * HOUR_MS, asked: [], cacheMode: undefined };
  network[NOTICE_PATH] = () => html("Notice");
  runInNewContext(Buffer.from(code).toString(), {
    ...{ URL, Blob, Headers, Response },
    Date: { now: () => device.now },
    location: new URL(ORIGIN),
    navigator: { onLine: true },
    console: { warn() {} },
    caches: cacheStorage(device),
    addEventListener: (name, listener) => (listeners[name] = listener),
    async fetch(target, init) {
      const { pathname, searchParams } = new URL(absolute(target));
      device.asked.push(pathname);
      device.cacheMode = init?.cache;
      return network[pathname]?.(searchParams) ?? Promise.reject(new TypeError("Failed to fetch"));
    },
  });

  async function dispatch(name, request?, data?) {
    const work = [];
    let reply;
    listeners[name]({ request, data, waitUntil: (each) => work.push(each), respondWith: (given) => (reply = given) });
    const text = await (await reply)?.text();
    await Promise.all(work);
    return text?.replace(/<script.*script>/, "");
  }
  const navigate = (path, { method = "GET", headers = {} } = {}) =>
    dispatch("fetch", { url: ORIGIN + path, mode: "navigate", method, headers: new Headers(headers) });
  await dispatch("install");
  return Object.assign(device, {
    /** Gives nothing if the worker leaves the page to others. */
    open: (path) => navigate(path),
    navigate,
    hover: (path) => dispatch("message", undefined, { [PREFETCH_MESSAGE]: path }),
    update: () => dispatch("install"),
  });
}

test.for([
  ["an edit", () => post("Second"), "Second"],
  ["an outage", () => html("Down", { status: 503 }), "First"],
  ["a 404", () => html("Missing", { status: 404 }), "Notice"],
  ["a password form", () => html("Password"), "Notice"],
  ["a private page", () => post("Secret", { headers: { "cache-control": "private, no-store" } }), "Notice"],
])("after %s, the reader gets it online, and the right copy offline", async ([, reply, offline]) => {
  const network = { "/news/a": () => post("First") };
  const { open } = await install(network);
  await open("/news/a");
  network["/news/a"] = reply;
  expect(await reply().text()).toContain(await open("/news/a"));
  delete network["/news/a"];
  expect([await open("/news/a"), await open("/news"), await open("/newsletter")]).toEqual([
    offline,
    "Notice",
    undefined,
  ]);
});

test("a page is asked of the network, whatever the browser's own cache holds", async () => {
  const device = await install({ "/news": () => html("Index") });
  expect([await device.open("/news"), device.cacheMode]).toEqual(["Index", "no-cache"]);
});

test("the notice takes the language of the page that was read last, and is fetched once for it", async () => {
  const network = { "/news/fr": () => html('<html lang="fr-FR">Accueil') };
  const device = await install(network);
  network[NOTICE_PATH] = (query) => html(`<html lang="fr-FR">Hors ligne, ${query.get("at")}`);
  await device.open("/news/fr");
  await device.open("/news/fr");
  expect(await device.open("/news/fr/a")).toContain("Hors ligne, /news/fr");
  expect(device.asked.filter((path) => path === NOTICE_PATH)).toHaveLength(2);
});

test("a post is checked once a day, however often the app is released", async () => {
  const network = { "/news/a": () => post("First") };
  const device = await install(network);
  await device.open("/news/a");
  for (let visit = 0; visit < 4; visit++) {
    device.now += 13 * HOUR_MS;
    await device.open("/");
    await device.update();
  }
  expect(device.asked.filter((path) => path === "/news/a")).toHaveLength(3);
});

test("a withdrawn post leaves at the next page, which costs one request while the sitemap stays the same", async () => {
  const sitemap = (etag) => () => new Response(null, { headers: { etag } });
  const network = { "/news/a": () => post("First"), "/news/b": () => post("Other"), "/news/sitemap.xml": sitemap("1") };
  const device = await install(network);
  for (const path of ["/news/a", "/news/b"]) await device.open(path);
  device.asked.length = 0;
  await device.open("/");
  expect(device.asked).toEqual(["/news/sitemap.xml"]);

  network["/news/sitemap.xml"] = sitemap("2");
  for (const status of [503, 404]) {
    network["/news/a"] = () => html("No post", { status });
    await device.open("/");
  }
  for (const path of Object.keys(network)) delete network[path];
  expect([await device.open("/news/a"), await device.open("/news/b")]).toEqual(["Notice", "Other"]);
});

test.for([
  ["a click", () => {}, "Hovered"],
  ["a long wait", (device) => (device.now += HOLD_MS), "Fresh"],
  ["a first visit", (device) => device.open("/news/a"), "Fresh"],
  ["a form", (device) => device.navigate("/news/api/comments", { method: "POST" }), "Fresh"],
])("after a hover and %s, the reader gets the right page", async ([, between, page]) => {
  const network = { "/news/a": () => post("Hovered") };
  const device = await install(network);
  await device.hover("/news/a");
  network["/news/a"] = () => post("Fresh");
  await between(device);
  expect(await device.open("/news/a#comments")).toBe(page);
});

test("a page that was only fetched ahead is not kept, and an error is not held", async () => {
  const network = { "/news/a": () => post("First"), "/news/b": () => html("Down", { status: 503 }) };
  const device = await install(network);
  for (const path of ["/news/a", "/news/b", "/account", "//example.org/news/a"]) await device.hover(path);
  await device.navigate("/news/a", { headers: { "sec-purpose": "prefetch" } });
  expect(device.asked).toEqual([NOTICE_PATH, "/news/a", "/news/b"]);
  network["/news/b"] = () => post("Up");
  expect(await device.open("/news/b")).toBe("Up");
  device.now += HOLD_MS;
  delete network["/news/a"];
  expect(await device.open("/news/a")).toBe("Notice");
});

test("a check that the network cuts short goes on at the next page", async () => {
  const network = { "/news/a": () => post("First") };
  const device = await install(network);
  await device.open("/news/a");
  device.now += 25 * HOUR_MS;
  delete network["/news/a"];
  await device.open("/");
  network["/news/a"] = () => html("Missing", { status: 404 });
  await device.open("/");
  delete network["/news/a"];
  expect(await device.open("/news/a")).toBe("Notice");
});

test("a post that is still arriving is not kept once another tab has found it withdrawn", async () => {
  const { readable, writable } = new TransformStream();
  const network = { "/news/a": () => html(readable) };
  const device = await install(network);
  const slowTab = device.open("/news/a");
  network["/news/a"] = () => html("Missing", { status: 404 });
  await device.open("/news/a");
  await Promise.all([post("First").body.pipeTo(writable), slowTab]);
  delete network["/news/a"];
  expect(await device.open("/news/a")).toBe("Notice");
});

/** No more are kept than these. Two are still unread. */
async function withThirtyRead() {
  const paths = Array.from({ length: 32 }, (_, n) => `/news/${n}`);
  const network = Object.fromEntries(paths.map((path) => [path, () => post(path)]));
  const device = await install(network);
  for (const path of paths.slice(0, 30)) {
    await device.open(path);
    device.now++;
  }
  return { device, network, paths };
}

test("of two posts that are opened at once, neither is taken for the oldest", async () => {
  const { device, network, paths } = await withThirtyRead();
  device.beforeWrite = async (path) => {
    for (let turn = 0; path === paths[30] && turn < 100; turn++) await nextTurn();
  };
  await Promise.all(paths.slice(30).map(device.open));
  for (const path of paths) delete network[path];
  expect(await Promise.all(paths.map(device.open))).toEqual(["Notice", "Notice", ...paths.slice(2)]);
});

test("a post counts as read when its daily check overtakes the reader's visit", async () => {
  const { device, network, paths } = await withThirtyRead();
  device.now += 25 * HOUR_MS;
  const { readable, writable } = new TransformStream();
  const replies = [html(readable), post(paths[0])];
  network[paths[0]] = () => replies.shift();
  const visit = device.open(paths[0]);
  await expect.poll(() => replies).toEqual([]);
  await Promise.all([post(paths[0]).body.pipeTo(writable), visit]);
  await device.open(paths[30]);
  for (const path of paths) delete network[path];
  expect([await device.open(paths[0]), await device.open(paths[1])]).toEqual([paths[0], "Notice"]);
});
