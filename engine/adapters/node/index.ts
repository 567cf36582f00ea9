// blog/dist/server.mjs. It calls the engine itself, which is several times as fast as through Next's router.
import type { RequestListener } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { canOptimise } from "../../config";
import { IMAGE_PATH } from "../../html/image-source";
import { ASSETS_PATH } from "../../model/urls";
import { engine } from "../engine";
import { serve } from "./server";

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

const withReaderAddress: RequestListener = (request, response) => {
  // As Next does, where no proxy has.
  if (!request.headers["x-forwarded-for"]) {
    const address = request.socket.remoteAddress ?? "";
    // The adapter reads either.
    request.headers["x-forwarded-for"] = address;
    request.rawHeaders.push("x-forwarded-for", address);
  }
  void toEngine(request, response);
};

/** `ownPaths` are the beginnings of the paths that the site's own routes and files may take. */
export function start(dir: string, ownPaths: string[]): void {
  function isForNext(target: string): boolean {
    const [path = "", query] = target.split(/\?(.*)/);
    if (path === IMAGE_PATH) return !canOptimise(new URLSearchParams(query).get("url") ?? "");
    return path.startsWith("/_next/")
      ? !path.startsWith(`${ASSETS_PATH}/`)
      : ownPaths.some((own) => path.startsWith(own));
  }
  serve({
    dir,
    dev: false,
    shortcut: (target) => (isForNext(target) ? undefined : withReaderAddress),
    onListening: engine.startPrefill,
    onEnd: engine.leaveReplicas,
  });
}
