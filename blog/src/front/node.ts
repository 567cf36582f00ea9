// The front for our own server. It works on Node's request and response in place: proxy.ts costs half the throughput.
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { log, messageOf } from "../log";
import { FRONT_HEADER, mayBeRscRequest, STEERS_NEXT } from "./headers";
import { planFor } from "./plan";
import { recentReply, replyKeeper } from "./recent-replies";
import { type Asker, type HeaderMap, type Reply, respond, respondAtOnce, unlessUnchanged } from "./respond";

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;
type Chunk = string | Uint8Array;

const isChunk = (value: unknown): value is Chunk => typeof value === "string" || value instanceof Uint8Array;

function send(response: ServerResponse, { status, headers, body }: Reply): void {
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  for (const [name, value] of Object.entries(headers)) if (value !== undefined) response.setHeader(name, value);
  if (status !== 304) response.setHeader("content-length", body.length);
  response.statusCode = status;
  response.statusMessage = "";
  response.end(body);
}

/** Holds back all that is written to `response`, and resolves with it. `release` lets the real reply out. */
function intercept(response: ServerResponse): Promise<{ rendered: Reply; release(): void }> {
  const { write, end, writeHead, flushHeaders } = response;
  const chunks: Uint8Array[] = [];
  const take = (chunk: unknown): true => {
    if (isChunk(chunk)) chunks.push(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
    return true;
  };
  return new Promise((resolve) => {
    Object.assign(response, {
      write: take,
      flushHeaders: () => {},
      writeHead(status: number, ...rest: unknown[]) {
        response.statusCode = status;
        const headers = rest.find((each) => typeof each === "object") as HeaderMap | undefined;
        for (const [name, value] of Object.entries(headers ?? {})) response.setHeader(name, value ?? "");
        return response;
      },
      end(chunk: unknown) {
        take(chunk);
        const body = chunks.length === 1 && Buffer.isBuffer(chunks[0]) ? chunks[0] : Buffer.concat(chunks);
        resolve({
          rendered: { status: response.statusCode, headers: response.getHeaders(), body },
          release: () => Object.assign(response, { write, end, writeHead, flushHeaders }),
        });
        return response;
      },
    });
  });
}

async function askNext(
  next: Handler,
  request: IncomingMessage,
  response: ServerResponse,
  finish: (rendered: Reply) => Promise<Reply> | Reply,
): Promise<Reply> {
  // The headers depend on the body. Node still leaves it out of the reply.
  if (request.method === "HEAD") request.method = "GET";
  const intercepted = intercept(response);
  const { rendered, release } = await Promise.race([intercepted, next(request, response).then(() => intercepted)]);
  const reply = await finish(rendered);
  release();
  return reply;
}

export function nodeFront(next: Handler, ownOrigin: string): RequestListener {
  const fetchOwn: Asker["fetchOwn"] = (path, signal) => fetch(ownOrigin + path, { signal });

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { url: target = "/", method = "GET", headers } = request;
    const plan = planFor(target);
    const asker = { method, fetchOwn };
    const immediate = respondAtOnce(plan, asker);
    if (immediate) return send(response, await immediate);

    headers[FRONT_HEADER] = "1";
    const wantsPayload = "rsc" in headers && mayBeRscRequest(target);
    for (const name in headers) if (!wantsPayload && STEERS_NEXT.test(name)) delete headers[name];
    if (plan.kind !== "render") {
      response.setHeader("x-content-type-options", "nosniff");
      return next(request, response);
    }

    request.url = wantsPayload && !plan.inner.includes("?") ? plan.inner + plan.query : plan.inner;
    let reply = plan.rightPath || wantsPayload ? undefined : recentReply(plan.inner);
    if (!reply) {
      const keep = replyKeeper(plan.inner);
      reply = await askNext(next, request, response, (rendered) => respond(plan, rendered, asker));
      keep(reply);
    }
    send(response, unlessUnchanged(reply, headers["if-none-match"]));
  }

  return (request, response) => {
    serve(request, response).catch((error: unknown) => {
      log(`A request failed: ${messageOf(error)}`);
      response.destroy();
    });
  };
}
