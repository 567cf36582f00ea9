import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import zlib from "node:zlib";
import { freePort } from "../local/ports";

/** Sends the path exactly as given, which fetch would tidy, and follows no redirect. */
export async function open(origin, path, { body, ...options } = {}) {
  const client = origin.startsWith("https:") ? https : http;
  const [reply] = await once(client.request(origin, { path, agent: false, ...options }).end(body), "response");
  return reply;
}

export async function ask(origin, path, options) {
  const reply = await open(origin, path, options);
  const bytes = Buffer.concat(await reply.toArray());
  const decode = { gzip: zlib.gunzipSync, br: zlib.brotliDecompressSync }[reply.headers["content-encoding"]];
  const text = String(decode && bytes.length > 0 ? decode(bytes) : bytes);
  return { status: reply.statusCode, headers: reply.headers, text, size: bytes.length };
}

export async function serve(handler, port?: number) {
  const server = http.createServer(handler);
  await once(server.listen(port ?? (await freePort()), "127.0.0.1"), "listening");
  return {
    server,
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
