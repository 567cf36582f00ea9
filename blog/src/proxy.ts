// The front on Vercel, or under a plain `next start`: it fetches the page from the zone itself, then finishes it.
import { type NextRequest, NextResponse } from "next/server";
import { FRONT_HEADER } from "./front/headers";
import { planFor } from "./front/plan";
import { type Asker, type Reply, respond, respondAtOnce, unlessUnchanged } from "./front/respond";

/** Cookies and the bypass header let the inner request through Vercel's deployment protection. */
const FORWARDED = [
  "cookie",
  "x-vercel-protection-bypass",
  "user-agent",
  "content-type",
  "origin",
  "sec-fetch-site",
  "x-forwarded-for",
];

export const config = {
  matcher: [{ source: "/((?!_next/).*)", missing: [{ type: "header", key: "x-blogzone-front" }] }],
};

function toResponse({ status, headers, body }: Reply, request: NextRequest): Response {
  const response = new Response(status === 304 ? null : new Uint8Array(body), { status });
  for (const [name, value] of Object.entries(headers)) {
    for (const each of [value ?? []].flat()) response.headers.append(name, String(each));
  }
  // Next wants an absolute Location here, and makes one on the request's origin relative again.
  const location = response.headers.get("location");
  if (location) response.headers.set("location", new URL(location, request.url).href);
  return response;
}

export async function proxy(request: NextRequest): Promise<Response> {
  const { origin, pathname, search } = new URL(request.url);
  const headers = new Headers({ [FRONT_HEADER]: "1" });
  for (const name of FORWARDED) if (request.headers.has(name)) headers.set(name, request.headers.get(name) ?? "");
  const asker: Asker = {
    method: request.method,
    fetchOwn: (path, signal) => fetch(origin + path, { headers, signal }),
  };

  const plan = planFor(pathname + search);
  const immediate = respondAtOnce(plan, asker);
  if (immediate) return toResponse(await immediate, request);
  if (plan.kind !== "render") return NextResponse.next();

  const form = request.method === "POST" ? { method: "POST", body: request.body, duplex: "half" } : {};
  const inner = await fetch(origin + plan.inner, { headers, redirect: "manual", ...form }).catch(() => undefined);
  // An unfinished page is better than none.
  if (!inner) return NextResponse.rewrite(new URL(plan.inner, origin));
  const rendered = {
    status: inner.status,
    headers: Object.fromEntries(inner.headers),
    body: Buffer.from(await inner.arrayBuffer()),
  };
  return toResponse(
    unlessUnchanged(await respond(plan, rendered, asker), request.headers.get("if-none-match")),
    request,
  );
}
