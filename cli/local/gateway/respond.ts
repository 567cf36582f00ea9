import type { IncomingMessage, ServerResponse } from "node:http";
import { constants } from "node:zlib";
import compression from "compression";
import { type ErrorStatus, errorPage } from "../../routing/error-page";

/** A request, its response, and the headers that vercel.json adds to it. */
export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  headers: Record<string, string>;
}

// Flushing after each chunk lets a streamed page reach the reader as it is rendered.
const middleware = compression({
  flush: constants.Z_SYNC_FLUSH,
  brotli: { flush: constants.BROTLI_OPERATION_FLUSH },
  filter: (request, response) => response.statusCode !== 206 && compression.filter(request, response),
}) as unknown as (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** Compresses whatever is written to the response from now on, when its type and the reader allow. */
export function compress({ request, response }: Exchange): void {
  middleware(request, response, () => {});
}

export function sendError({ response }: Exchange, status: ErrorStatus): void {
  // Cutting the connection is the only way left to say that a begun body is incomplete.
  if (response.headersSent) return void response.destroy();
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  response.writeHead(status, {
    "content-type": "text/html; charset=utf-8",
    "cache-control": "no-store",
    ...(status === 405 && { allow: "GET, HEAD" }),
    ...(status === 502 && { "retry-after": "5" }),
  });
  response.end(errorPage(status));
}
