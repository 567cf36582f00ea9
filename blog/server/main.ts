// The self-hosted zone: Next behind src/front. With --dev, it reloads as files change.
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { setFlagsFromString } from "node:v8";
import { nodeFront } from "../src/front/node";
import { log, messageOf } from "../src/log";
import { settings } from "../src/settings";
import { isWordPressError } from "../src/wordpress/errors";
import { prepareNext } from "./next-app";

/** Longer than a proxy keeps an idle connection, so that it never reuses a closed one. */
const KEEP_ALIVE_MS = 95_000;
const DRAIN_MS = 3000;

/** An outage is logged once, with its fix. Next would add a stack trace for each request. */
function logOutagesOnce(): void {
  const { error } = console;
  console.error = (...parts: unknown[]): void => {
    if (!parts.some(isWordPressError)) error(...parts);
  };
}

function portSetting(): number {
  const port = Number(process.env.PORT?.trim() || 3000);
  if (Number.isInteger(port) && port >= 0 && port <= 65_535) return port;
  throw new Error("PORT must be a whole number from 0 to 65535.");
}

async function main(): Promise<void> {
  const host = process.env.HOST?.trim() || "127.0.0.1";
  const port = portSetting();
  // Before anything is bundled or served, so that a bad setting is the only line.
  settings();
  logOutagesOnce();
  // Where memory is plentiful, V8 lets the heap grow to four times what is live before it collects.
  setFlagsFromString("--heap-growing-percent=25");

  // Requests that come while Next starts wait for it.
  let ready: (listener: RequestListener) => void = () => {};
  const starting = new Promise<RequestListener>((resolve) => {
    ready = resolve;
  });
  let listener: RequestListener = (request, response) => void starting.then((front) => front(request, response));
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => listener(request, response));
  await once(server.listen({ port, host, backlog: 2048 }), "listening");

  const address = server.address() as AddressInfo;
  const hostname = { "0.0.0.0": "127.0.0.1", "::": "::1" }[address.address] ?? address.address;
  const origin = `http://${address.family === "IPv6" ? `[${hostname}]` : hostname}:${address.port}`;
  const app = await prepareNext({
    dev: process.argv.includes("--dev"),
    hostname,
    port: address.port,
    httpServer: server,
  });
  listener = nodeFront(app.getRequestHandler(), origin);
  ready(listener);

  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      server.close(() => process.exit(0));
      setTimeout(() => process.exit(0), DRAIN_MS);
    });
  }
  console.log(`listening on ${origin}`);
}

main().catch((error: unknown) => {
  const inUse = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
  log(inUse ? `Port ${portSetting()} is in use. Stop what uses it, or set PORT.` : messageOf(error));
  process.exit(1);
});
