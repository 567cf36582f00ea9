import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { freePort } from "../../../cli/local/ports";
import { createHost, type RunningWordPress, type WordPressOptions } from "./host";

/** Serves the stand-in's msw handlers on loopback. */
export async function startWordPress(options: WordPressOptions = {}): Promise<RunningWordPress> {
  // It must still be free when `down` ends.
  const port = options.port || (await freePort());
  const { trouble, faultAt, reply, ...wordpress } = createHost(port, options);

  async function serve(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const { method = "GET", url = "/" } = incoming;
    const request = { method, url, headers: incoming.headers as Record<string, string> };
    const entry = wordpress.requests.begin(request);
    outgoing.on("close", () => wordpress.requests.end(entry));
    const fault = faultAt(url);
    if (fault === "hang") return;

    const sent = method === "POST" ? new Uint8Array(await buffer(incoming)) : undefined;
    const { status, headers, body } = await reply({ ...request, body: sent });
    entry.bytes = body.length;
    outgoing.writeHead(status, headers);
    if (fault !== "stall" && fault !== "truncated") outgoing.end(body);
    else outgoing.write(body.subarray(0, body.length >> 1), () => fault === "truncated" && outgoing.destroy());
  }

  // A long keep-alive, so that a busy client never meets a connection as it closes.
  const server = createServer({ keepAliveTimeout: 120_000 }, (incoming, outgoing) =>
    serve(incoming, outgoing).catch((error) => {
      console.error("The WordPress stand-in failed:", error);
      outgoing.destroy();
    }),
  );
  const listen = () => once(server.listen(port, "127.0.0.1"), "listening");
  async function close(): Promise<void> {
    if (!server.listening) return;
    server.close();
    server.closeAllConnections();
    await once(server, "close");
  }

  await listen();
  return {
    ...wordpress,
    async fault(fault, only = /^/) {
      // Requests that were left hanging end with their fault.
      if (["hang", "stall"].includes(trouble.fault)) server.closeAllConnections();
      Object.assign(trouble, { fault, only });
      if (fault === "down") await close();
      else if (!server.listening) await listen();
    },
    close,
  };
}
