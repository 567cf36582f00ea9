// blog/dist/server.mjs. It calls the engine itself, which is several times as fast as through Next's router.
import type { RequestListener } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { isOptimiserSource } from "../../config/images";
import type { Engine, Zone } from "../../create-engine";
import { IMAGE_PATH } from "../../html/image-source";
import { log, messageOf } from "../../log";
import { ASSETS_PATH } from "../../model/urls";
import { engineOf } from "../engine";
import { serve } from "./server";

function listenerOf(engine: Engine): RequestListener {
  const toEngine = getRequestListener(
    async (request, { outgoing }) => {
      // Making a Response, with its stream, would take longer than all the rest of a cached page.
      const { status, headers, body = "" } = await engine.replyTo(request);
      const length = status !== 304 && { "content-length": Buffer.byteLength(body) };
      outgoing.writeHead(status, { ...headers, ...length });
      outgoing.end(body);
      return RESPONSE_ALREADY_SENT;
    },
    { overrideGlobalObjects: false },
  );

  return (request, response) => {
    // As Next does, where no proxy has.
    if (!request.headers["x-forwarded-for"]) {
      const address = request.socket.remoteAddress ?? "";
      // The adapter reads either.
      request.headers["x-forwarded-for"] = address;
      request.rawHeaders.push("x-forwarded-for", address);
    }
    void toEngine(request, response);
  };
}

/** Before anything is served, so that a bad setting is the only line. */
function engineOrExit(zone: Zone): Engine {
  try {
    return engineOf(zone);
  } catch (error) {
    log(messageOf(error));
    process.exit(1);
  }
}

/** `ownPaths` are the beginnings of the paths that the site's own routes and files may take. */
export function start(zone: Zone, dir: string, ownPaths: string[]): void {
  const engine = engineOrExit(zone);
  const toEngine = listenerOf(engine);
  function isForNext(target: string): boolean {
    const [path = "", query] = target.split(/\?(.*)/);
    if (path === IMAGE_PATH) return !isOptimiserSource(new URLSearchParams(query).get("url") ?? "", engine.settings);
    return path.startsWith("/_next/")
      ? !path.startsWith(`${ASSETS_PATH}/`)
      : ownPaths.some((own) => path.startsWith(own));
  }
  serve({
    dir,
    // With Redis, the folder holds only resized pictures, which never go out of date.
    ownFolder: engine.settings.redisUrl ? undefined : engine.settings.dataDir,
    dev: false,
    shortcut: (target) => (isForNext(target) ? undefined : toEngine),
    onListening: engine.startPrefill,
  });
}
