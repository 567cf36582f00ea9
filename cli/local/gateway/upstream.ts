import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import type { Duplex } from "node:stream";
import { createProxyServer, proxyUpgrade } from "httpxy";
import { compress, type Exchange, sendError } from "./respond";

/** These concern one connection, but httpxy would pass them on. Keep-Alive stays, since the agent reads it. */
const HOP_BY_HOP = ["expect", "proxy-authorization", "proxy-connection", "te", "trailer", "upgrade"];

/** How long an upstream may stay silent. It is what Vercel allows a forwarded request. */
const SILENCE_MS = 120_000;

/** A server that the gateway proxies to, over connections that are kept open. */
export class Upstream {
  readonly #url: URL;
  readonly #agent: http.Agent;
  readonly #onOutage: (error: Error) => void;
  #isDown = false;

  /** `onOutage` hears of the first failure, and of no other until the server has answered again. */
  constructor(origin: string, onOutage: (error: Error) => void) {
    this.#url = new URL(new URL(origin).origin);
    this.#agent = new (this.#url.protocol === "https:" ? https : http).Agent({ keepAlive: true, timeout: SILENCE_MS });
    this.#onOutage = onOutage;
  }

  forward(exchange: Exchange, target: string): void {
    const { request, response } = exchange;
    request.url = target;
    for (const name of HOP_BY_HOP) delete request.headers[name];
    const headers = { ...this.#headersFor(request), connection: "keep-alive" };
    const proxy = createProxyServer({ target: this.#url, agent: this.#agent, headers });
    let mayRepeat = false;
    proxy.on("proxyReq", (outgoing) => {
      mayRepeat = outgoing.reusedSocket && isPlainRead(request);
      outgoing.setTimeout(SILENCE_MS, () => outgoing.destroy(new Error("it did not answer in time")));
    });
    proxy.on("proxyRes", (reply) => {
      mayRepeat = false;
      this.#isDown = false;
      for (const name of ["connection", ...HOP_BY_HOP]) delete reply.headers[name];
      Object.assign(reply.headers, exchange.headers);
      compress(exchange);
    });
    proxy.web(request, response).catch((error) => {
      if (response.destroyed) return;
      // The server closed a kept connection just as it was used again.
      if (mayRepeat && error.code === "ECONNRESET") return this.forward(exchange, target);
      if (!this.#isDown) this.#onOutage(error);
      this.#isDown = true;
      sendError(exchange, 502);
    });
  }

  /** Joins a reader's WebSocket to this server's, as hot reload needs. */
  tunnel(request: IncomingMessage, socket: Duplex, head: Buffer, target: string): void {
    request.url = target;
    proxyUpgrade(this.#url.origin, request, socket, head, { headers: this.#headersFor(request), xfwd: false }).then(
      (peer) => socket.on("close", () => peer.destroy()),
      // httpxy has passed the refusal on, or closed the socket.
      () => {},
    );
  }

  close(): void {
    this.#agent.destroy();
  }

  /** httpxy's `xfwd` would trust the values that the reader sent. */
  #headersFor({ headers, socket }: IncomingMessage): Record<string, string> {
    const reader = socket.remoteAddress?.replace(/^::ffff:/, "");
    return {
      host: this.#url.host,
      "accept-encoding": "identity",
      "x-forwarded-for": [headers["x-forwarded-for"], reader].filter(Boolean).join(", "),
      "x-forwarded-host": headers.host ?? "",
      "x-forwarded-proto": "encrypted" in socket ? "https" : "http",
    };
  }
}

/** Whether the request changes nothing and has no body, so that it may be sent twice. */
function isPlainRead({ method, headers }: IncomingMessage): boolean {
  return (method === "GET" || method === "HEAD") && !headers["content-length"] && !headers["transfer-encoding"];
}
