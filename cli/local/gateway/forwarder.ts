import type { IncomingMessage } from "node:http";
import { LRUCache } from "lru-cache";
import { isShareable, Page } from "./page";
import { compress, type Exchange, sendError } from "./respond";
import { isPlainRead, replyHeaders, Upstream } from "./upstream";

const MAX_PAGE_BYTES = 2 * 1024 * 1024;
const MAX_TOTAL_BYTES = 48 * 1024 * 1024;

/**
 * Forwards requests to one origin.
 *
 * Compressing a page costs more than the zone spends on serving it, so public pages are remembered. A remembered
 * page is sent only after the origin has confirmed its ETag, in a request that left after the reader's arrived:
 * it is never staler than the origin's. Readers who arrive during one confirmation share the next.
 */
export class Forwarder {
  readonly upstream: Upstream;
  readonly #onError: (error: Error) => void;
  readonly #waiting = new Map<Page, Exchange[]>();
  readonly #pages = new LRUCache<string, Page>({
    max: 5000,
    maxSize: MAX_TOTAL_BYTES,
    // Doubled, to leave room for the compressed copies.
    sizeCalculation: (page, target) => 2 * page.body.length + target.length,
  });

  constructor(origin: string, onError: (error: Error) => void) {
    this.upstream = new Upstream(origin);
    this.#onError = onError;
  }

  forward(exchange: Exchange, target: string): void {
    const page = mayShare(exchange.request) ? this.#pages.get(target) : undefined;
    if (!page?.suits(exchange.request)) return void this.#pass(exchange, target);
    const waiting = this.#waiting.get(page);
    if (waiting) waiting.push(exchange);
    else void this.#serve(page, target, [exchange]);
  }

  async #serve(page: Page, target: string, first: Exchange[]): Promise<void> {
    for (let readers = first; readers.length > 0; readers = this.#waiting.get(page) ?? []) {
      this.#waiting.set(page, []);
      await this.#confirm(page, target, readers as [Exchange, ...Exchange[]]);
    }
    this.#waiting.delete(page);
  }

  async #confirm(page: Page, target: string, [first, ...others]: [Exchange, ...Exchange[]]): Promise<void> {
    const send = (reader: Exchange) => page.send(reader).catch((error) => this.#fail(reader, error));
    try {
      const reply = await this.upstream.ask(first.request, target, { "if-none-match": page.headers.etag });
      if (reply.statusCode === 304) {
        reply.resume();
        const headers = { ...page.headers, ...replyHeaders(reply) };
        if (isShareable(headers)) {
          page.headers = headers;
          return void [first, ...others].forEach(send);
        }
        void this.#pass(first, target);
      } else {
        this.#relay(first, target, reply);
      }
    } catch (error) {
      this.#fail(first, error as Error);
    }
    // The answer was not the remembered page, so it may have been meant for the first reader alone.
    this.#pages.delete(target);
    for (const reader of others) void this.#pass(reader, target);
  }

  async #pass(exchange: Exchange, target: string): Promise<void> {
    try {
      this.#relay(exchange, target, await this.upstream.ask(exchange.request, target));
    } catch (error) {
      this.#fail(exchange, error as Error);
    }
  }

  #relay(exchange: Exchange, target: string, reply: IncomingMessage): void {
    const { request, response } = exchange;
    if (response.destroyed) return void reply.destroy();
    const headers = replyHeaders(reply);
    if (reply.statusCode === 200 && mayShare(request) && isShareable(headers)) this.#remember(request, target, reply);
    compress(exchange);
    response.writeHead(reply.statusCode ?? 502, { ...headers, ...exchange.headers });
    response.on("close", () => reply.complete || reply.destroy());
    reply.on("error", (error) => this.#fail(exchange, error)).pipe(response);
  }

  #remember(request: IncomingMessage, target: string, reply: IncomingMessage): void {
    const chunks: Buffer[] = [];
    let size = 0;
    reply.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_PAGE_BYTES) chunks.push(chunk);
    });
    reply.on("end", () => {
      if (size <= MAX_PAGE_BYTES)
        this.#pages.set(target, new Page(request, replyHeaders(reply), Buffer.concat(chunks)));
    });
  }

  #fail(exchange: Exchange, error: Error): void {
    if (exchange.response.destroyed) return;
    this.#onError(error);
    sendError(exchange, 502);
  }
}

function mayShare(request: IncomingMessage): boolean {
  const { authorization, range, rsc } = request.headers;
  return request.method === "GET" && isPlainRead(request) && !authorization && !range && rsc === undefined;
}
