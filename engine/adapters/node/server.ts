// The self-hosted zone's HTTP server.
import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import type createNext from "next";
import { log, messageOf } from "../../log";
import { lockFolder } from "./lock";

/** Longer than a proxy keeps an idle connection, so that it never reuses a closed one. */
const KEEP_ALIVE_MS = 95_000;
const DRAIN_MS = 3000;

export interface ServerOptions {
  /** The Next app. */
  dir: string;
  dev: boolean;
  /** A folder that no other process may use meanwhile. */
  ownFolder?: string;
  /** Answers a request before Next, or gives nothing. With it, Next starts only when it is first needed. */
  shortcut?(target: string): RequestListener | undefined;
  onListening?(): void;
}

function portSetting(): number {
  const port = Number(process.env.PORT?.trim() || 3000);
  if (Number.isInteger(port) && port >= 0 && port <= 65_535) return port;
  throw new Error("PORT must be a whole number from 0 to 65535.");
}

function addressOf(server: Server): { hostname: string; port: number } {
  const { address, port } = server.address() as AddressInfo;
  return { hostname: { "0.0.0.0": "127.0.0.1", "::": "::1" }[address] ?? address, port };
}

async function startNext({ dir, dev }: ServerOptions, httpServer: Server): Promise<RequestListener> {
  const next: typeof createNext = createRequire(join(dir, "package.json"))("next");
  const app = next({ dir, dev, httpServer, ...addressOf(httpServer) });
  await app.prepare();
  return app.getRequestHandler();
}

async function listen(options: ServerOptions): Promise<void> {
  const port = portSetting();
  const unlock = options.ownFolder ? await lockFolder(options.ownFolder) : undefined;
  // Where memory is plentiful, V8 lets the heap grow to four times what is live before it collects.
  setFlagsFromString("--heap-growing-percent=25");

  let next: Promise<RequestListener> | undefined;
  const nextListener = (): Promise<RequestListener> => {
    next ??= startNext(options, server);
    return next;
  };
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const shortcut = options.shortcut?.(request.url ?? "");
    if (shortcut) return shortcut(request, response);
    response.setHeader("x-content-type-options", "nosniff");
    nextListener()
      .then((listener) => listener(request, response))
      .catch((error: unknown) => {
        log(`Next failed: ${messageOf(error)}`);
        response.destroy();
      });
  });
  await once(server.listen({ port, host: process.env.HOST?.trim() || "127.0.0.1", backlog: 2048 }), "listening");
  if (!options.shortcut) await nextListener();

  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      // With the port, so that the next process need not wait for the last replies.
      unlock?.();
      const closed = new Promise((resolve) => server.close(resolve));
      void Promise.race([closed, sleep(DRAIN_MS)]).finally(() => process.exit(0));
    });
  }
  const { hostname, port: chosen } = addressOf(server);
  console.log(`listening on http://${hostname.includes(":") ? `[${hostname}]` : hostname}:${chosen}`);
  options.onListening?.();
}

export function serve(options: ServerOptions): void {
  // Next reads it as it loads.
  Object.assign(process.env, { NODE_ENV: options.dev ? "development" : "production" });
  listen(options).catch((error: unknown) => {
    const inUse = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    log(inUse ? `Port ${portSetting()} is in use. Stop what uses it, or set PORT.` : messageOf(error));
    process.exit(1);
  });
}
