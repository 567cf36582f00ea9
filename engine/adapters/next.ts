// The engine in Next's app router: on Vercel, under `next start` and in development.
import { connection } from "next/server.js";
import { PREFILL_PATH } from "../prefill/route";
import { engine } from "./engine";
import type * as declared from "./types/next";

const { VERCEL } = process.env;

async function handle(request: Request): Promise<Response> {
  // Next has written each space of the query as "+", which not every reader of a redirect takes for one.
  const url = new URL(request.url.replace(/\?.*/, (query) => query.replaceAll("+", "%20")));
  if (VERCEL && url.pathname === PREFILL_PATH) return engine.scheduledPrefill(request);
  const response = await engine.respond(request, url);
  // `next start` runs no code of a route before its first request.
  if (VERCEL) engine.nudgePrefill();
  else engine.startPrefill();
  return response;
}

export {
  handle as DELETE,
  handle as GET,
  handle as HEAD,
  handle as OPTIONS,
  handle as PATCH,
  handle as POST,
  handle as PUT,
};

export const readPosts: typeof declared.readPosts = async (query) => {
  // A build must not read WordPress.
  await connection();
  return engine.readPosts(query);
};

export const readPost: typeof declared.readPost = async (path) => {
  await connection();
  return engine.readPost(path);
};
