/// <reference lib="dom.asynciterable" />
/** A body, or undefined as soon as it proves longer than `maxBytes`. */
export async function readLimitedBytes(
  message: Request | Response,
  maxBytes: number,
): Promise<Buffer<ArrayBuffer> | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Cancelling a request's body would close the socket before the refusal is sent.
  for await (const chunk of message.body?.values({ preventCancel: !(message instanceof Response) }) ?? []) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const readLimited = async (message: Request | Response, maxBytes: number): Promise<string | undefined> =>
  (await readLimitedBytes(message, maxBytes))?.toString("utf8");
