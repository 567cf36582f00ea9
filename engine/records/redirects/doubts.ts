// Replies of WordPress's front end that look like an editor's rule, and must not be followed.
import { withoutHtmlSuffix } from "../../model/permalinks";
import { foldSlug } from "../../model/slugs";
import { cache } from "../../store";
import { TAG } from "../../store/tags";
import type { RestIndex } from "../../wordpress/schemas";
import { hostsOf } from "../../wordpress/site-facts";
import { type Probed, probe } from "./probe";

const NOWHERE = "blogzone-has-nothing-here";
const MOST_VARIATIONS = 5;
const SHORTEST_ECHO = 3;

/** Decoded as far as it goes, since a plugin may decode a capture again. */
function plain(text: string): string {
  const once = new URLSearchParams(`=${text.replace(/[&+]/g, encodeURIComponent)}`).get("") ?? "";
  return once === text ? foldSlug(text) : plain(once);
}

const plainSlug = (address: string): string =>
  withoutHtmlSuffix(plain(address.split(/[?#]/)[0]?.split("/").findLast(Boolean) ?? ""));

/** For a path that it does not know, WordPress picks any post whose slug begins like the path's last part. */
export const isGuess = (slug: string, { by, location }: Probed): boolean =>
  ["wordpress", ""].includes(by) && location !== "" && plainSlug(location).startsWith(plainSlug(slug));

function probeNowhere(folder: string, index: RestIndex): Promise<Probed> {
  const address = `${folder}/${NOWHERE}`;
  return cache().read({ key: `probe ${address}`, read: () => probe(address, index), tags: () => [TAG.site] });
}

/**
 * Whether WordPress says the same of any path below `folder`: a login wall, a headless site's redirect to its front end,
 * or "send 404s to the home page". On the blog that would be a loop or a soft 404.
 */
export async function isCatchAll(folder: string, path: string, reply: Probed, index: RestIndex): Promise<boolean> {
  const other = await probeNowhere(folder, index);
  if (other.status !== reply.status || other.thing?.id !== reply.thing?.id) return false;
  const bare = (text: string): string => plain(text).replace(/\/+(?=$|[?&#])/g, "");
  const expected = bare(other.location).replaceAll(NOWHERE, () => bare(path.split("?")[0] ?? "").slice(1));
  const found = bare(reply.location);
  return found.startsWith(expected) && /^($|[?&#])/.test(found.slice(expected.length));
}

/** What stands between `//` and the path, as a browser reads it. Empty for a path. */
const authorityOf = (location: string): string =>
  plain(/^(?:[a-z]+:[/\\]*|[/\\]{2,})([^/\\?#]*)/i.exec(location.replace(/[\0- ]/g, ""))?.[1] ?? "");

/** Where the longest piece of `word` that `text` also has ends. Zero if it is too short to be more than chance. */
function endOfEcho(word: string, text: string): number {
  for (let length = word.length; length >= Math.min(SHORTEST_ECHO, word.length); length--) {
    for (let end = word.length; end >= length; end--) if (text.includes(word.slice(end - length, end))) return end;
  }
  return 0;
}

const another = (letter: string): string =>
  /\d/.test(letter) ? (letter === "1" ? "2" : "1") : letter === "q" ? "z" : "q";

/** The address, once for each of its words that the host echoes, with one letter of that echo changed. */
function variations(address: string, authority: string): string[] {
  const text = decodeURI(address);
  return [...text.matchAll(/[\p{L}\p{N}]+/gu)].flatMap(({ 0: word, index }) => {
    const at = index + endOfEcho(word.toLowerCase(), authority) - 1;
    return at < index ? [] : encodeURI(text.slice(0, at) + another(text.charAt(at).toLowerCase()) + text.slice(at + 1));
  });
}

/**
 * A pattern such as `/go/(.*)` to `https://$1` lets a link choose the host. The text cannot tell, since `/github` may
 * well lead to github.com. So the address is asked for again with small changes, and the host must not follow them.
 */
export async function isHostChosen(address: string, { location }: Probed, index: RestIndex): Promise<boolean> {
  const authority = authorityOf(location);
  const varied = variations(address, authority);
  if (varied.length > MOST_VARIATIONS) return true;
  const follows = async (other: string): Promise<boolean> => {
    const reply = await probe(other, index);
    const isNew = !["", authority].includes(authorityOf(reply.location)) && !hostsOf(index).isOwn(reply.location);
    return isNew && authorityOf(reply.location) !== authorityOf((await probeNowhere("", index)).location);
  };
  return (await Promise.all(varied.map(follows))).includes(true);
}
