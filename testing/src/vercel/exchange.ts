import { once } from "node:events";
import { type IncomingHttpHeaders, type IncomingMessage, request } from "node:http";
import { buffer } from "node:stream/consumers";

export interface Question {
  method: string;
  /** Path and query, as sent. */
  target: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

const HOP_BY_HOP = ["connection", "keep-alive", "transfer-encoding"];

export const without = (headers: IncomingHttpHeaders, names: string[]): IncomingHttpHeaders =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !names.includes(name)));

export const plain = (status: number, text: string): Answer => ({
  status,
  headers: { "content-type": "text/plain" },
  body: Buffer.from(text),
});

/** Asks a server on this machine, and no other. */
export async function ask(origin: string, { method, target, headers, body }: Question): Promise<Answer> {
  if (!/^http:\/\/(127\.0\.0\.1|localhost):\d+$/.test(origin)) throw new Error(`${origin} is not on this machine`);
  const sent = request(origin, { method, path: target, headers: without(headers, HOP_BY_HOP), agent: false });
  // A server may refuse a large body, and close, before it has all been sent.
  sent.on("error", () => {});
  const [reply] = (await once(sent.end(body), "response")) as [IncomingMessage];
  return { status: reply.statusCode ?? 502, headers: without(reply.headers, HOP_BY_HOP), body: await buffer(reply) };
}
