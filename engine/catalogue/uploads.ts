// Some hosts give uploads only to browsers. The optimiser's URLs would then show nothing, so the zone tries one itself.
import { canOptimise } from "../config";
import { type RestIndex, RestMedia } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";
import { readList } from "../wordpress/transport/client";
import { unlessRefused } from "../wordpress/transport/errors";
import { exchange } from "../wordpress/transport/http";

const MOST_REDIRECTS = 3;
/** As Next's optimiser asks, but for one byte. */
const HEADERS = { "user-agent": "node", range: "bytes=0-0" };
/** A file that is missing, or a host that is failing, tells nothing. */
const REFUSALS = [400, 401, 403, 406, 418, 451];

async function isRefused(url: URL, hops = 0): Promise<boolean> {
  const { status, headers } = await exchange(url, { optional: true, headers: HEADERS, isPicture: true });
  const next = status >= 300 && status < 400 ? URL.parse(headers.get("location") ?? "", url) : null;
  if (next) return next.hostname === url.hostname && (hops === MOST_REDIRECTS || isRefused(next, hops + 1));
  const isChallenge = (status < 300 || status === 503) && Boolean(headers.get("content-type")?.includes("html"));
  return isChallenge || REFUSALS.includes(status);
}

/** The origin that refuses the optimiser, if one does. */
export async function askClosedUploads(index: RestIndex): Promise<string | undefined> {
  const params = { media_type: "image", per_page: 10, _fields: ["id", "source_url"] };
  const newest = (await unlessRefused(readList("media", params, RestMedia, { optional: true }))) ?? [];
  const hosts = hostsOf(index);
  const sample = newest.map(({ source_url }) => source_url && hosts.reachableFile(source_url)).find(canOptimise);
  return sample && (await isRefused(new URL(sample))) ? new URL(sample).origin : undefined;
}
