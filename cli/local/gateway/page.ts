import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import { promisify } from "node:util";
import zlib from "node:zlib";
import compressible from "compressible";
import { LRUCache } from "lru-cache";
import Negotiator from "negotiator";
import type { Exchange } from "./respond";

const ENCODERS = {
  br: (body: Buffer) => promisify(zlib.brotliCompress)(body, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 6 } }),
  gzip: (body: Buffer) => promisify(zlib.gzip)(body),
};
type Encoding = keyof typeof ENCODERS;

/** Whether a reply with these headers is the same text for every reader, and can be asked about by its ETag. */
export function isShareable(headers: IncomingHttpHeaders): boolean {
  const control = headers["cache-control"] ?? "";
  return (
    /public|s-maxage/.test(control) &&
    !/private|no-store|no-transform/.test(control) &&
    headers.etag !== undefined &&
    headers.vary !== "*" &&
    !headers["set-cookie"] &&
    !headers["content-encoding"] &&
    compressible(headers["content-type"] ?? "") === true
  );
}

/** A reply that the gateway remembers, compressed once for each encoding that readers ask for. */
export class Page {
  headers: IncomingHttpHeaders;
  readonly body: Buffer;
  readonly #varies: [name: string, value: unknown][];
  readonly #encoded: { [E in Encoding]?: Promise<Buffer> } = {};

  constructor(request: IncomingMessage, headers: IncomingHttpHeaders, body: Buffer) {
    this.headers = headers;
    this.body = body;
    const names = headers.vary?.toLowerCase().split(/\s*,\s*/) ?? [];
    this.#varies = names.filter((name) => name !== "accept-encoding").map((name) => [name, request.headers[name]]);
  }

  suits(request: IncomingMessage): boolean {
    return this.#varies.every(([name, value]) => request.headers[name] === value);
  }

  async send({ request, response, headers: added }: Exchange): Promise<void> {
    const headers = { ...this.headers, ...added };
    if (!/accept-encoding/i.test(headers.vary ?? "")) {
      headers.vary = headers.vary ? `${headers.vary}, Accept-Encoding` : "Accept-Encoding";
    }
    if (request.headers["if-none-match"]?.includes(String(headers.etag).replace(/^W\//, ""))) {
      delete headers["content-length"];
      return void response.writeHead(304, headers).end();
    }
    let body = this.body;
    const encoding = choices.memo(request.headers["accept-encoding"] ?? "", { context: request });
    if (encoding !== "identity") {
      this.#encoded[encoding] ??= ENCODERS[encoding](body);
      body = await this.#encoded[encoding];
      headers["content-encoding"] = encoding;
    }
    headers["content-length"] = String(body.length);
    response.writeHead(200, headers).end(body);
  }
}

/** The encoding for each Accept-Encoding seen; browsers send few different ones. */
const choices = new LRUCache<string, Encoding | "identity", IncomingMessage>({
  max: 100,
  memoMethod(_header, _stale, { context }) {
    const accepted = new Negotiator(context).encodings(["br", "gzip"]);
    return (["br", "gzip"] as const).find((encoding) => accepted.includes(encoding)) ?? "identity";
  },
});
