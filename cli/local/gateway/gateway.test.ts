import { once } from "node:events";
import http from "node:http";
import { setTimeout } from "node:timers/promises";
import { createBrotliDecompress, createGunzip } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { ask, open, serve } from "../../test/http";
import { layout } from "../layout";
import { startGateway } from "./gateway";

vi.setConfig({ testTimeout: 60_000 });

async function gatewayFor(handler, options) {
  const zone = await serve(handler);
  const gateway = await startGateway({ vercelJson: layout.vercelJson, spa: { root: "." }, zone: zone.url, ...options });
  onTestFinished(() => gateway.close().then(zone.close));
  return { zone, url: gateway.url };
}

/** A zone with one public page that honours If-None-Match. What it will answer is fixed when the request arrives. */
async function gatewayForPage() {
  const page = { version: 1, status: 200, headers: {}, statuses: [], hold: undefined };
  const { url } = await gatewayFor(async (request, response) => {
    const etag = `"${page.version}"`;
    const status = page.status === 200 && request.headers["if-none-match"] === etag ? 304 : page.status;
    const body = `version ${page.version} for ${request.headers.cookie ?? "all"} `.repeat(100);
    const headers = { etag, "content-type": "text/html", "cache-control": "public, s-maxage=60", ...page.headers };
    page.statuses.push(status);
    await page.hold;
    response.writeHead(status, headers).end(body);
  });
  const get = (headers) => ask(url, "/blog/post", { headers });
  await get();
  return { page, get };
}

/** Holds the zone's answer to one reader while `meanwhile` runs. */
async function duringConfirmation(page, get, meanwhile) {
  let release;
  page.hold = new Promise((resolve) => (release = resolve));
  const asked = page.statuses.length;
  const first = get();
  await vi.waitFor(() => expect(page.statuses).toHaveLength(asked + 1), 20_000);
  const later = meanwhile();
  await setTimeout(300);
  release();
  return Promise.all([first, ...later]);
}

test.each(["br", "gzip", undefined])("sends a remembered page as %s once the zone confirms it", async (encoding) => {
  const { page, get } = await gatewayForPage();
  const { text, headers, size } = await get(encoding && { "accept-encoding": `deflate, ${encoding}` });
  expect(page.statuses).toEqual([200, 304]);
  expect(text).toBe("version 1 for all ".repeat(100));
  expect(headers["content-encoding"]).toBe(encoding);
  expect(headers).toMatchObject({ "content-length": String(size), vary: "Accept-Encoding", etag: '"1"' });
});

test("respects an encoding that the reader refuses", async () => {
  const { get } = await gatewayForPage();
  expect((await get({ "accept-encoding": "br;q=0, gzip" })).headers["content-encoding"]).toBe("gzip");
});

test("shows a change to the page, its headers or its status at once", async () => {
  const { page, get } = await gatewayForPage();
  expect((await get({ "if-none-match": 'W/"1"' })).status).toBe(304);
  page.version = 2;
  expect((await get({ "if-none-match": '"1"' })).text).toMatch(/^version 2/);
  page.headers = { "x-robots-tag": "noindex" };
  expect((await get()).headers["x-robots-tag"]).toBe("noindex");
  page.status = 404;
  expect((await get()).status).toBe(404);
});

test("a reader who arrives after a change never shares a confirmation from before it", async () => {
  const { page, get } = await gatewayForPage();
  const replies = await duringConfirmation(page, get, () => {
    page.version = 2;
    return [get(), get()];
  });
  expect(replies.map(({ text }) => text.slice(0, 9))).toEqual(["version 1", "version 2", "version 2"]);
});

test("readers who wait together share one confirmation", async () => {
  const { page, get } = await gatewayForPage();
  const replies = await duringConfirmation(page, get, () => Array.from({ length: 20 }, () => get()));
  expect(new Set(replies.map(({ text }) => text)).size).toBe(1);
  expect(page.statuses.length).toBeLessThan(10);
});

test("when a page turns private, each waiting reader gets their own", async () => {
  const { page, get } = await gatewayForPage();
  const [, ...replies] = await duringConfirmation(page, get, () => {
    Object.assign(page, { version: 2, headers: { "cache-control": "private" } });
    return [get({ cookie: "a" }), get({ cookie: "b" })];
  });
  expect(replies.map(({ text }) => text.slice(0, 15))).toEqual(["version 2 for a", "version 2 for b"]);
});

test("keeps apart the forms of a page that Vary names", async () => {
  const { url } = await gatewayFor((request, response) => {
    const headers = { etag: '"same"', vary: "Accept", "content-type": "text/plain", "cache-control": "public" };
    response.writeHead(request.headers["if-none-match"] ? 304 : 200, headers).end(request.headers.accept);
  });
  for (const accept of ["a", "b", "b", "a"])
    expect((await ask(url, "/blog", { headers: { accept } })).text).toBe(accept);
});

test("remembers a bounded amount", async () => {
  const confirmed = [];
  const { url } = await gatewayFor((request, response) => {
    const isConfirmation = request.headers["if-none-match"] !== undefined;
    if (isConfirmation) confirmed.push(request.url);
    response.writeHead(isConfirmation ? 304 : 200, {
      etag: '"1"',
      "content-type": "text/html",
      "cache-control": "public",
    });
    response.end(Buffer.alloc(request.url === "/blog/huge" ? 3e6 : 1e6, "a"));
  });
  for (const name of [...Array(30).keys(), "huge", "huge", 29, 0]) await ask(url, `/blog/${name}`);
  expect(confirmed).toEqual(["/blog/29"]);
});

test.each([
  ["gzip", createGunzip],
  ["br", createBrotliDecompress],
])("streams as %s what the zone has sent so far", async (encoding, decoder) => {
  const { url } = await gatewayFor((_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).write("<h1>"),
  );
  const reply = await open(url, "/blog", { headers: { "accept-encoding": encoding } });
  expect(String(await once(reply.pipe(decoder()), "data"))).toBe("<h1>");
  reply.destroy();
});

test("cuts the connection when the zone's reply is cut, and does not remember the half", async () => {
  const conditions = [];
  const { url } = await gatewayFor((request, response) => {
    conditions.push(request.headers["if-none-match"]);
    response.writeHead(200, { etag: '"1"', "content-type": "text/html", "cache-control": "public" });
    response.write("half", () => response.destroy());
  });
  await expect(ask(url, "/blog")).rejects.toThrow(/aborted|hang up/);
  await expect(ask(url, "/blog")).rejects.toThrow(/aborted|hang up/);
  expect(conditions).toEqual([undefined, undefined]);
});

test("stops reading from the zone when the reader leaves", async () => {
  let left;
  const { url } = await gatewayFor((_, response) => {
    left = once(response, "close");
    response.write("begun");
  });
  (await open(url, "/blog")).destroy();
  await expect(left).resolves.toEqual([]);
});

test("repeats a read, but never a form, when a kept connection turns out to be closed", async () => {
  const used = new WeakSet();
  const { url } = await gatewayFor((request, response) => {
    if (used.has(request.socket)) return request.socket.resetAndDestroy();
    used.add(request.socket);
    response.end();
  });
  const statuses = [];
  for (const method of ["GET", "GET", "POST"]) statuses.push((await ask(url, "/blog", { method })).status);
  expect(statuses).toEqual([200, 200, 502]);
});

test("logs an outage once, not for each request", async () => {
  const log = vi.fn();
  const { url } = await gatewayFor((request) => request.socket.destroy(), { log });
  for (const path of ["/blog", "/blog/a"]) await ask(url, path);
  expect(log.mock.calls).toEqual([["The blog failed (socket hang up), so its pages answer 502."]]);
});

test("in development, passes pages and websockets to each app's server", async () => {
  const vite = await serve((request, response) => response.end(`vite ${request.url}`));
  const { url, zone } = await gatewayFor((request, response) => response.end(`next ${request.url}`), {
    spa: { devServer: vite.url },
  });
  onTestFinished(() => void vite.close());
  const page = await ask(url, "/src/main.tsx?t=1");
  expect(page.text).toBe("vite /src/main.tsx?t=1");
  expect(page.headers).not.toHaveProperty("content-security-policy");
  expect((await ask(url, "/__nextjs_source-map")).text).toBe("next /__nextjs_source-map");

  for (const [name, { server }, path] of [
    ["vite", vite, "/?token=1"],
    ["next", zone, "/_next/hmr"],
  ]) {
    server.on("upgrade", (request, socket) => {
      socket.write("HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\n");
      socket.on("data", (data) => socket.end(`${name} ${request.url} ${data}`));
    });
    const headers = { connection: "upgrade", upgrade: "websocket", cookie: "signed_in=1" };
    const [, socket] = await once(http.get(url + path, { headers }), "upgrade");
    socket.write("ping");
    expect(String(await once(socket, "data"))).toBe(`${name} ${path} ping`);
    socket.destroy();
  }
});
