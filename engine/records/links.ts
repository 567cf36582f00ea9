// Where those of a page's links lead that the catalogue knows nothing of: to an attachment, or by an old slug.
import { catalogue } from "../catalogue/catalogue";
import { fingerprint } from "../config";
import { asPostSlug, withoutHtmlSuffix } from "../model/permalinks";
import { fromStoredSlug, isSlug, parseId, toStoredSlug } from "../model/slugs";
import { cache } from "../store";
import { TAG } from "../store/tags";
import { optionalPart } from "../store/trace";
import { relinkerFor, slugsIn } from "../views/links";
import type { InnerLink } from "../wordpress/hosts";
import { namedId, type Relinker, type Target } from "../wordpress/relink";
import { type RestIndex, RestMedia } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";
import { readBy } from "../wordpress/transport/client";
import { isGuess } from "./redirects/doubts";
import { probe } from "./redirects/probe";

const MOST_LINKS_LOOKED_UP = 300;
const MOST_OLD_SLUGS_LOOKED_UP = 5;

interface Found {
  files: RestMedia[];
  /** By an old slug, the id or the slug of the entry that had it. */
  successors: [oldSlug: string, now: number | string][];
}

/** Without the plugin, only WordPress's front end knows old slugs, and tells them by redirecting. */
async function askSuccessor(oldSlug: string, index: RestIndex): Promise<Found["successors"]> {
  // The path finds an editor's rule too, and the query works with every kind of permalink.
  const stored = toStoredSlug(oldSlug);
  const replies = await Promise.all([`/${stored}/`, `/?name=${stored}`].map((address) => probe(address, index)));
  const moved = replies.find((reply) => [301, 308].includes(reply.status) && !isGuess(oldSlug, reply));
  const target = moved && URL.parse(moved.location, "http://wordpress");
  const slug = withoutHtmlSuffix(fromStoredSlug(target?.pathname.split("/").findLast(Boolean) ?? ""));
  return target ? [[oldSlug, parseId(target.searchParams.get("p")) ?? slug]] : [];
}

function readFound(links: InnerLink[]): Promise<Found> | Found {
  const { index, isComplete } = catalogue();
  const ids = links.map(namedId).flatMap((named) => (named?.kinds.includes("file") ? named.id : []));
  const certain = links.filter((link) => link.certain);
  const slugs = certain.flatMap(slugsIn).map(toStoredSlug);
  const old =
    index.blogzone || !isComplete ? [] : certain.flatMap((link) => asPostSlug(link.slugs) ?? []).filter(isSlug);
  const askFiles = (key: "slug" | "include", values: (string | number)[]): Promise<RestMedia[]> =>
    optionalPart(
      readBy("media", key, values, { _fields: ["id", "slug", "link", "source_url"] }, RestMedia, { optional: true }),
      [],
    );
  if (!ids.length && !slugs.length) return { files: [], successors: [] };
  return cache().read<Found>({
    key: `links ${fingerprint([ids, slugs, old])}`,
    async read() {
      const successors = [...new Set(old)]
        .slice(0, MOST_OLD_SLUGS_LOOKED_UP)
        .map((slug) => optionalPart(askSuccessor(slug, index), []));
      const files = await Promise.all([askFiles("slug", slugs), askFiles("include", ids)]);
      return { files: files.flat(), successors: (await Promise.all(successors)).flat() };
    },
    tags: ({ files }) => [TAG.site, ...files.map(({ id }) => TAG.media(id))],
  });
}

export async function readRelinker(
  hrefs: string[],
  known: Target[] = [],
  hosts = hostsOf(catalogue().index),
): Promise<Relinker> {
  const relinker = relinkerFor(catalogue(), hrefs, known, hosts);
  const unknown = [...new Set(hrefs)].flatMap((href) => hosts.inner(href) ?? []).filter((link) => !relinker.find(link));
  const { files, successors } = await readFound(unknown.slice(0, MOST_LINKS_LOOKED_UP));
  const { card: byId, cards, pathOf } = catalogue();
  relinker.learn(
    files.map(({ id, slug, link, source_url }) => ({
      kind: "file",
      id,
      slugs: [slug],
      link,
      href: hosts.publicFile(source_url),
    })),
  );
  for (const [slug, now] of successors) {
    const card = typeof now === "number" ? byId(now) : cards.named(now)[0];
    if (card) relinker.learn([{ kind: "post", id: 0, slugs: [slug], link: "", href: pathOf(card) }]);
  }
  return relinker;
}
