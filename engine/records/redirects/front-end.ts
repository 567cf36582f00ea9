// What WordPress's front end says of one path, as far as it can be believed.

import { catalogue } from "../../catalogue/catalogue";
import { logOnce } from "../../log-once";
import type { Ruling } from "../../model/redirects";
import { foldSlug, fromStoredSlug } from "../../model/slugs";
import { rulingOf } from "../../views/rules";
import type { RestIndex } from "../../wordpress/schemas";
import { hostsOf } from "../../wordpress/site-facts";
import { wordpressBase } from "../../wordpress/transport/endpoint";
import { isCatchAll, isGuess, isHostChosen } from "./doubts";
import { type Probed, probe } from "./probe";

/** The X-Redirect-By of those who only put a URL right. */
const NOT_EDITORS = ["wordpress", "polylang", "wpml", "blogzone"];
/** An editor's rule. An access plugin sends a visitor away only for now. */
const PERMANENT = [301, 308, 410, 451];

export type Said =
  | Ruling
  /** No rule, but WordPress's own redirect, such as from an old slug. */
  | { kind: "moved"; path: string }
  /** With the plugin, a 404 names what once was there. */
  | { kind: "page"; url: string; isThere: boolean; thing?: Probed["thing"] };

const bare = (path: string): string => foldSlug(fromStoredSlug(path)).replace(/\/$/, "");

function belowHome(link: string, index: RestIndex): { path: string; query: string } | undefined {
  const home = new URL(`${index.home || wordpressBase(index)}/`);
  const url = link && hostsOf(index).isOwn(link) ? URL.parse(link, home) : null;
  return url?.pathname.startsWith(home.pathname)
    ? { path: url.pathname.slice(home.pathname.length - 1), query: url.search }
    : undefined;
}

/** Asks again where WordPress only adds a slash or drops a capital. */
async function probeRightly(path: string, query: string, index: RestIndex): Promise<Probed> {
  const reply = await probe(path + query, index);
  const right = belowHome(reply.location, index);
  return right && right.path !== path && bare(right.path) === bare(path) ? probe(right.path + query, index) : reply;
}

/** `folder` goes before the path: nothing, or the blog's base path. */
export async function askFrontEnd(folder: string, path: string, query: string, index: RestIndex): Promise<Said> {
  const address = folder + path + query;
  const reply = await probeRightly(folder + path, query, index);
  const { status, thing, by } = reply;
  const missing = { kind: "missing" } as const;
  const url = (index.home || wordpressBase(index)) + address;
  if (reply.published && !PERMANENT.includes(status) && !catalogue().card(reply.published)) {
    return { kind: "redirect", status: 307, to: url };
  }
  const ruling = rulingOf(reply, index) ?? missing;
  if (ruling.kind === "missing" && status !== 200 && !thing) return missing;
  const slug = path === "/" ? (new URLSearchParams(query).get("name") ?? "") : path;
  if (isGuess(slug, reply) && hostsOf(index).inner(reply.location)) return missing;
  if (await isCatchAll(folder, path, reply, index)) return missing;
  if (ruling.kind === "gone") return ruling;
  if (ruling.kind === "missing") return { kind: "page", url, isThere: status === 200, thing };
  const isOwn = ruling.to.startsWith("/") || hostsOf(index).isOwn(ruling.to);
  // A plugin that gives no name goes by WordPress's, but WordPress only ever sends a 301 and a whole URL.
  const isRule = !NOT_EDITORS.includes(by) || status !== 301 || !URL.canParse(reply.location);
  if (isOwn) return isRule ? ruling : { kind: "moved", path: ruling.to };
  if (!(await isHostChosen(address, reply, index))) return ruling;
  const cause = "A redirect rule in WordPress lets a link choose the host";
  logOnce(`${cause}, as for ${path}, so it is not followed. Write the host in full, with a slash after it.`, { cause });
  return missing;
}
