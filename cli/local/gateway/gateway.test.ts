import { once } from "node:events";
import http from "node:http";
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

/** A zone with one public page that honours If-None-Match. */
async function gatewayForPage() {
  const page = { version: 1, status: 200, headers: {} };
  const { url } = await gatewayFor((request, response) => {
    const etag = `"${page.version}"`;
    const status = page.status === 200 && request.headers["if-none-match"] === etag ? 304 : page.status;
    const headers = { etag, "content-type": "text/html", "cache-control": "public, s-maxage=60", ...page.headers };
    response.writeHead(status, headers).end(`version ${page.version} `.repeat(200));
  });
  return { page, get: (headers) => ask(url, "/blog/post", { headers }) };
}

test.each([
  ["deflate, br", "br"],
  ["deflate, gzip", "gzip"],
  ["br;q=0, gzip", "gzip"],
  ["identity", undefined],
])("sends a page to a reader who accepts %s as %s", async (accepted, encoding) => {
  const { get } = await gatewayForPage();
  const { text, headers } = await get({ "accept-encoding": accepted });
  expect(text).toBe("version 1 ".repeat(200));
  expect(headers["content-encoding"]).toBe(encoding);
  expect(headers).toMatchObject({ vary: "Accept-Encoding", etag: '"1"' });
});

test("shows a change to the page, its headers or its status at once", async () => {
  const { page, get } = await gatewayForPage();
  expect((await get()).text).toMatch(/^version 1/);
  expect((await get({ "if-none-match": '"1"' })).status).toBe(304);
  page.version = 2;
  expect((await get({ "if-none-match": '"1"' })).text).toMatch(/^version 2/);
  page.headers = { "x-robots-tag": "noindex" };
  expect((await get()).headers["x-robots-tag"]).toBe("noindex");
  page.status = 404;
  expect((await get()).status).toBe(404);
});

test("keeps the reader's connection apart from the zone's", async () => {
  const { url } = await gatewayFor((request, response) => response.end(JSON.stringify(request.headers)));
  const sent = { connection: "close", "proxy-authorization": "Basic YTpi" };
  const { text, headers } = await ask(url, "/blog", { headers: sent });
  expect(JSON.parse(text).connection).toBe("keep-alive");
  expect(JSON.parse(text)).not.toHaveProperty("proxy-authorization");
  expect(headers.connection).toBe("close");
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

test("cuts the connection when the zone's reply is cut", async () => {
  let begun;
  const { url } = await gatewayFor((_, response) => {
    begun = response;
    response.writeHead(200, { "content-type": "text/html" }).write("half");
  });
  const reply = await open(url, "/blog");
  begun.destroy();
  await expect(reply.toArray()).rejects.toThrow("aborted");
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

test("logs each outage once, not for each request", async () => {
  const log = vi.fn();
  const line = ["The blog failed (socket hang up), so its pages answer 502."];
  const { url } = await gatewayFor(
    (request, response) => (request.url === "/blog/up" ? response.end() : request.socket.destroy()),
    { log },
  );
  for (const path of ["/blog", "/blog/a"]) await ask(url, path);
  expect(log.mock.calls).toEqual([line]);
  for (const path of ["/blog/up", "/blog", "/blog/a"]) await ask(url, path);
  expect(log.mock.calls).toEqual([line, line]);
});

test("answers a websocket that leads nowhere with a 404, and passes on the zone's refusal", async () => {
  const { url } = await gatewayFor((_, response) => response.writeHead(403).end());
  const headers = { connection: "upgrade", upgrade: "websocket" };
  expect((await ask(url, "/assets/gone.js", { headers })).status).toBe(404);
  expect((await ask(url, "/_next/hmr", { headers })).status).toBe(403);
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
