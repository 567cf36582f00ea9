// The engine in Next's app router: on Vercel, under `next start` and in development.
import { connection } from "next/server.js";
import type { Zone } from "../create-engine";
import { PREFILL_PATH } from "../prefill/route";
import { engineOf } from "./engine";
import type * as declared from "./types/next";

/** The engine is made on first use, so that a build needs no setting and bakes none in. */
export function nextAdapter(zone: Zone) {
  async function handle(request: Request): Promise<Response> {
    const engine = engineOf(zone);
    const { onVercel } = engine.settings;
    // Next has written each space of the query as "+", which not every reader of a redirect takes for one.
    const url = new URL(request.url.replace(/\?.*/, (query) => query.replaceAll("+", "%20")));
    if (onVercel && url.pathname === PREFILL_PATH) return engine.scheduledPrefill(request);
    const response = await engine.respond(request, url);
    // `next start` runs no code of a route before its first request.
    if (onVercel) engine.nudgePrefill();
    else engine.startPrefill();
    return response;
  }

  const readPosts: typeof declared.readPosts = async (query) => {
    // A build must not read WordPress.
    await connection();
    return engineOf(zone).readPosts(query);
  };

  const readPost: typeof declared.readPost = async (path) => {
    await connection();
    return engineOf(zone).readPost(path);
  };

  const methods = {
    DELETE: handle,
    GET: handle,
    HEAD: handle,
    OPTIONS: handle,
    PATCH: handle,
    POST: handle,
    PUT: handle,
  };
  return { ...methods, readPost, readPosts };
}
