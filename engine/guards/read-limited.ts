/// <reference lib="dom.asynciterable" />
/** A body, or undefined as soon as it proves longer than `maxBytes`. */
export async function readLimitedBytes(
  message: Request | Response,
  maxBytes: number,
): Promise<Buffer<ArrayBuffer> | undefined> {
  const isReply = message instanceof Response;
  const stated = (isReply && message.body && Number.parseInt(message.headers.get("content-length") ?? "", 10)) || 0;
  // One buffer, since keeping the chunks of large files until their end doubles the memory that a burst takes.
  let bytes = Buffer.alloc(stated > 0 && stated <= maxBytes ? stated : 0);
  let size = 0;
  // Cancelling a request's body would close the socket before the refusal is sent.
  for await (const chunk of message.body?.values({ preventCancel: !isReply }) ?? []) {
    const end = size + chunk.length;
    if (end > maxBytes) return undefined;
    if (end > bytes.length) bytes = Buffer.concat([bytes], Math.min(Math.max(end, 2 * size), maxBytes));
    bytes.set(chunk, size);
    size = end;
  }
  return bytes.subarray(0, size);
}

export const readLimited = async (message: Request | Response, maxBytes: number): Promise<string | undefined> =>
  (await readLimitedBytes(message, maxBytes))?.toString("utf8");
