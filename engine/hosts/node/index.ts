// blog/dist/server.mjs. It calls the engine itself, which is several times as fast as through Next's router.
import type { RequestListener } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { ASSETS_PATH } from "../../model/urls";
import { engine } from "../engine";
import { serve } from "./server";

const toEngine = getRequestListener((request) => engine.respond(request), { overrideGlobalObjects: false });

const withReaderAddress: RequestListener = (request, response) => {
  // As Next does, where no proxy has.
  if (!request.headers["x-forwarded-for"])
    request.rawHeaders.push("x-forwarded-for", request.socket.remoteAddress ?? "");
  void toEngine(request, response);
};

/** `ownPaths` are the beginnings of the paths that the site's own routes and files may take. */
export function start(dir: string, ownPaths: string[]): void {
  const isForNext = (path: string): boolean =>
    path.startsWith("/_next/") ? !path.startsWith(`${ASSETS_PATH}/`) : ownPaths.some((own) => path.startsWith(own));
  serve({ dir, dev: false, shortcut: (path) => (isForNext(path) ? undefined : withReaderAddress) });
}
