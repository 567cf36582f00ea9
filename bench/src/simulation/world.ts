// The zone as Next's route handler calls it, and a stand-in that is all the network it has.
import { randomBytes } from "node:crypto";
import { signWebhook } from "@blogzone/testing/signatures";
import { createHost, type PostRecord, type Site } from "@blogzone/testing/wordpress";
import { nextAdapter } from "../../../engine/adapters/next";
import { PLUGIN, zoneEnv } from "../blog";
import { isUpload, photo, servesUploads } from "../photo";
import { changeOf, grownSite } from "../sites";
import { sleep } from "./clock";

export const LATENCY_MS = 200;
const IMAGE_BYTES = 150_000;

/** Since the last edit. Answering each poll anew would take most of a simulation's time. */
const replies = new Map<string, { status: number; headers: Record<string, string>; body: Buffer }>();

export interface WorldOptions {
  posts: number;
  plugin: boolean;
}

export async function startWorld({ posts, plugin }: WorldOptions, env: Record<string, string>) {
  const site = grownSite(posts);
  // A photograph's weight, with so few pixels that resizing takes no time. A decoder stops before the padding.
  const padded = Buffer.concat([await photo(64, 36, 10), randomBytes(IMAGE_BYTES)]);
  const theme = servesUploads((path) => Buffer.concat([padded, Buffer.from(path)]));
  const wordpress = createHost(8080, { site, theme, ...(plugin && { plugin: PLUGIN }) });
  const world = { site, /** Of WordPress, image files aside. */ requests: 0 };

  globalThis.fetch = async (input, init) => {
    const request = new Request(input, init);
    const { origin, host, pathname, search } = new URL(request.url);
    if (origin !== wordpress.url) throw new Error(`The zone asked for ${request.url}, which is not simulated.`);
    if (!isUpload(pathname)) world.requests++;
    // `_blogzone` only gets a request past a host's cache.
    const key = request.method === "GET" && !isUpload(pathname) && request.url.replace(/_blogzone=[^&]*/, "");
    const reply =
      (key && replies.get(key)) ||
      (await wordpress.reply({
        method: request.method,
        url: pathname + search,
        headers: { ...Object.fromEntries(request.headers), host },
        body: request.body ? new Uint8Array(await request.arrayBuffer()) : undefined,
      }));
    if (key) replies.set(key, reply);
    await sleep(LATENCY_MS);
    return new Response(reply.body.length > 0 ? new Uint8Array(reply.body) : null, reply);
  };
  Object.assign(process.env, zoneEnv(wordpress.url), env);
  return world;
}

const route = nextAdapter({});

export const askZone = (path: string, init?: RequestInit): Promise<Response> =>
  route.GET(new Request(PLUGIN.siteUrl + path, init));

/** The next request finds a new engine, with nothing in memory. */
export function forgetEngine(): void {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description?.startsWith("blogzone."));
  if (!key) throw new Error("The adapter no longer keeps its engine where the simulation looks for it.");
  Reflect.deleteProperty(globalThis, key);
}

/** Changes a post's title and text. Gives the new words. */
export function revise(site: Site, post: PostRecord): string {
  const words = `Revised at ${Date.now()}`;
  site.update(post, { title: words, content: `${post.content}<p>${words}</p>` });
  replies.clear();
  return words;
}

export async function announce(site: Site, post: PostRecord, ask = askZone): Promise<void> {
  const { status } = await ask("/blog/api/revalidate", signWebhook(PLUGIN.secret, [changeOf(site, post)]));
  if (status !== 200) throw new Error(`The webhook answered ${status}.`);
}
