import { once } from "node:events";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { DOT_SEGMENT, readRouting } from "../../routing/rules";
import { findFile, sendFile } from "./files";
import { sendError } from "./respond";
import { type Destination, findDestination, findHeaders, findRedirect, toVisit, type Visit } from "./route";
import { Upstream } from "./upstream";

export interface GatewayOptions {
  vercelJson: string;
  /** The SPA's built files, or the origin of its development server. */
  spa: { root: string } | { devServer: string };
  /** Stands in for the origin that vercel.json forwards /blog to. */
  zone: string;
  /** By default, a free one. */
  port?: number;
  host?: string;
  certificate?: { cert: string; key: string };
  log?: (line: string) => void;
}

export interface Gateway {
  url: string;
  close(): Promise<void>;
}

/** Serves a site as Vercel would, by executing its vercel.json. */
export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const { spa, zone, port = 0, host = "127.0.0.1", certificate, log = () => {} } = options;
  const routing = readRouting(options.vercelJson);
  const fileAt = (path: string) => ("root" in spa ? findFile(spa.root, path, routing.cleanUrls) : undefined);
  const upstreams = new Map<string, Upstream>();

  function upstreamFor(named: string): Upstream {
    const origin = named === routing.zoneOrigin ? zone : named;
    const name = origin === zone ? "The blog" : origin;
    const onOutage = (error: Error) => log(`${name} failed (${error.message}), so its pages answer 502.`);
    const upstream = upstreams.get(origin) ?? new Upstream(origin, onOutage);
    upstreams.set(origin, upstream);
    return upstream;
  }

  function destinationOf(visit: Visit, url: string): Destination {
    const destination = findDestination(routing, visit, fileAt);
    if (destination || "root" in spa) return destination;
    return { origin: spa.devServer, target: url };
  }

  function onRequest(request: IncomingMessage, response: ServerResponse): void {
    const visit = toVisit(request);
    const exchange = { request, response, headers: findHeaders(routing, visit) };
    if (!isValid(visit)) return void sendError(exchange, 400);
    const redirect = findRedirect(routing, visit);
    if (redirect) {
      const headers = { location: redirect.location, "cache-control": "public, max-age=0, must-revalidate" };
      return void response.writeHead(redirect.status, headers).end();
    }
    if ("devServer" in spa) {
      // Vite injects inline scripts, and its files change under the same name.
      delete exchange.headers["content-security-policy"];
      delete exchange.headers["cache-control"];
    }
    const destination = destinationOf(visit, String(request.url));
    if (!destination) sendError(exchange, 404);
    else if ("origin" in destination) upstreamFor(destination.origin).forward(exchange, destination.target);
    else if ("root" in spa) sendFile(exchange, spa.root, destination.file);
  }

  const tunnels = new Set<Duplex>();
  function onUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    tunnels.add(socket);
    socket.on("close", () => tunnels.delete(socket)).on("error", () => socket.destroy());
    const visit = toVisit(request);
    const destination = isValid(visit) && destinationOf(visit, String(request.url));
    if (!destination || !("origin" in destination)) socket.end("HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n");
    else upstreamFor(destination.origin).tunnel(request, socket, head, destination.target);
  }

  const server = certificate ? https.createServer(certificate) : http.createServer();
  // Longer than a proxy in front keeps an idle connection, so that it never uses a closed one.
  server.keepAliveTimeout = 95_000;
  server.on("request", (request, response) => {
    try {
      onRequest(request, response);
    } catch (error) {
      log(`A request failed: ${(error as Error).message}`);
      sendError({ request, response, headers: {} }, 400);
    }
  });
  server.on("upgrade", onUpgrade);
  await once(server.listen(port, host), "listening");

  const name = host.includes(":") ? `[${host}]` : host;
  return {
    url: `${certificate ? "https" : "http"}://${name}:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      for (const socket of tunnels) socket.destroy();
      for (const upstream of upstreams.values()) upstream.close();
      await closed;
    },
  };
}

const isValid = ({ path }: Visit) => path.startsWith("/") && !DOT_SEGMENT.test(path);
