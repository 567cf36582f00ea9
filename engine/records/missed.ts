// What the catalogue lacks may be newer than the last poll, or older than the first sweep has got. WordPress is asked once.
import { catalogue } from "../catalogue/catalogue";
import { refreshCards, refreshTerms } from "../catalogue/refresh";
import { publishSoon } from "../catalogue/write";
import { perInstance } from "../instance";
import type { Address, Shortlink } from "../model/address";
import { after, asArchive, asDate, splitPage } from "../model/permalinks";
import { servedTypes, slugsOf } from "../model/registry";
import { foldSlug, toStoredSlug } from "../model/slugs";
import { cache } from "../store";
import { TAG } from "../store/tags";
import { CATEGORIES, type Collection } from "../wordpress/collections";
import { splitLanguage } from "../wordpress/languages";
import { RestMedia } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";
import { Identified, readList } from "../wordpress/transport/client";
import type { Params } from "../wordpress/transport/endpoint";
import { unlessRefused } from "../wordpress/transport/errors";
import { Lane } from "../wordpress/transport/lanes";

/** Junk URLs wait here, so that they hold up nothing that the catalogue has. */
const lane = perInstance(() => new Lane("unknown addresses", { atOnce: 4, mostWaiting: 300, longestWaitMs: 30_000 }));

/** The file of an attachment, if this id is one. */
async function askFile(id: number): Promise<string | undefined> {
  const files = await unlessRefused(
    readList("media", { include: id, _fields: ["id", "source_url"] }, RestMedia, { optional: true }),
  );
  const source = files?.find((each) => each.id === id)?.source_url;
  return source ? hostsOf(catalogue().index).publicFile(source) : undefined;
}

function find(collections: Collection[], params: Params, file?: number): Promise<string | null> {
  const ask = async (collection: Collection): Promise<void> => {
    const ids = (await readList(collection.route, { ...params, _fields: ["id"] }, Identified)).map(({ id }) => id);
    await (catalogue().index.types.some(({ route }) => route === collection.route) ? refreshCards : refreshTerms)(
      collection,
      ids,
    );
    if (ids.length) publishSoon();
  };
  const read = async (): Promise<string | null> =>
    (await Promise.all([file && askFile(file), ...collections.map(ask)]))[0] || null;
  return cache().read({
    key: `missed ${JSON.stringify([collections.map(({ route }) => route), params])}`,
    read: () => lane().run(read),
    tags: () => [TAG.lists, TAG.site, ...(file ? [TAG.media(file)] : [])],
    isNothing: (url) => !url,
  });
}

/** Gives the file, where the id is an attachment's. */
export async function findMissedId({ kind, id }: Shortlink): Promise<string | null> {
  const { index, isGone } = catalogue();
  if (kind === "author" || (kind === "post" && isGone(id))) return null;
  return kind === "post" ? find(index.types, { include: id }, id) : find([CATEGORIES], { include: id });
}

/** Afterwards the catalogue has whatever WordPress has under the address's last slug. */
export async function findMissed(address: Address): Promise<string | null> {
  if (!Array.isArray(address)) return findMissedId(address);
  const { index, terms, goneSlugs } = catalogue();
  const { rest } = splitPage(splitLanguage(address, index).slugs);
  const [slug, archive] = [rest.at(-1), asArchive(rest)];
  if (!slug || (rest.length > 1 && asDate(rest))) return null;
  const collections = archive
    ? index.taxonomies.filter(
        ({ name }) => name === archive.kind && !terms.named(slug).some(({ taxonomy }) => taxonomy === name),
      )
    : index.types.filter(({ name }) => after(slugsOf(servedTypes()[name]), rest)?.length);
  // WordPress folds case itself only where it has mbstring.
  const found = collections.length
    ? find(collections, { slug: [...new Set([slug, foldSlug(slug)].map(toStoredSlug))] })
    : null;
  // What has been withdrawn is a 404 in an outage too.
  return goneSlugs().has(foldSlug(slug)) ? (found?.catch(() => null) ?? null) : found;
}
