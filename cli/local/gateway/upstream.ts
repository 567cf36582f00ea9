import http, { type ClientRequest, type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import https from "node:https";

const HOP_BY_HOP = ["connection", "keep-alive", "proxy-authorization", "proxy-connection", "te", "trailer", "upgrade"];

/** How long an upstream may stay silent. It is what Vercel allows a forwarded request. */
const SILENCE_MS = 120_000;

/** A server that requests are forwarded to, over connections that are kept open. */
export class Upstream {
  readonly url: URL;
  readonly #client: typeof http | typeof https;
  readonly #agent: http.Agent;

  constructor(origin: string) {
    this.url = new URL(origin);
    this.#client = this.url.protocol === "https:" ? https : http;
    this.#agent = new this.#client.Agent({ keepAlive: true, timeout: SILENCE_MS });
  }

  /** Begins the reader's request again, towards this server. The caller sends the body. */
  open(request: IncomingMessage, target: string, extra?: IncomingHttpHeaders): ClientRequest {
    const reader = request.socket.remoteAddress?.replace(/^::ffff:/, "");
    const earlier = request.headers["x-forwarded-for"];
    const headers = {
      ...withoutHopByHop(request.headers),
      host: this.url.host,
      "accept-encoding": "identity",
      "x-forwarded-for": earlier ? `${earlier}, ${reader}` : String(reader),
      "x-forwarded-host": request.headers.host ?? "",
      "x-forwarded-proto": "encrypted" in request.socket ? "https" : "http",
      ...extra,
    };
    return this.#client.request(this.url, { method: request.method, path: target, headers, agent: this.#agent });
  }

  /** Forwards a request and its body. Resolves when the reply's headers arrive. */
  ask(request: IncomingMessage, target: string, extra?: IncomingHttpHeaders): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      const outgoing = this.open(request, target, extra);
      let answered = false;
      outgoing.on("response", (reply) => {
        answered = true;
        resolve(reply);
      });
      outgoing.on("timeout", () => outgoing.destroy(new Error("it did not answer in time")));
      outgoing.on("error", (error: NodeJS.ErrnoException) => {
        // The server closed a kept connection just as it was used again.
        const raced = !answered && outgoing.reusedSocket && error.code === "ECONNRESET";
        if (raced && isPlainRead(request)) resolve(this.ask(request, target, extra));
        else reject(error);
      });
      if (isPlainRead(request)) outgoing.end();
      else request.on("error", () => outgoing.destroy()).pipe(outgoing);
    });
  }

  close(): void {
    this.#agent.destroy();
  }
}

/** Whether the request changes nothing and has no body, so that it may be sent twice. */
export function isPlainRead({ method, headers }: IncomingMessage): boolean {
  return (method === "GET" || method === "HEAD") && !headers["content-length"] && !headers["transfer-encoding"];
}

function withoutHopByHop(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const kept = { ...headers };
  for (const name of HOP_BY_HOP) delete kept[name];
  return kept;
}

/** A reply's headers, less those that describe its own connection. */
export function replyHeaders(reply: IncomingMessage): IncomingHttpHeaders {
  const { "transfer-encoding": _, ...headers } = withoutHopByHop(reply.headers);
  return headers;
}
