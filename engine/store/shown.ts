// What a stored value shows of other things, whatever its shape: a page, a list, a feed or a menu.
import { ancestorsOf, classesOfTag, cut, type Tag, textOf } from "../html/cut";
import type { Embeds } from "../model/content";
import { fileName } from "../model/files";
import { decodeSegment, foldSlug } from "../model/slugs";
import type { Withdrawals } from "./history";

type Fields = Record<string, unknown>;

/** Blocks that WordPress fills with other posts. */
const LIST_BLOCK = /\bwp-block-(?:latest-posts|latest-comments|post-template|page-list|navigation)(?![\w-])/;
/** An item of any such list, by `post_class()`, as the pipeline renames it. */
const LISTED_POST = /^wp-x-post-(\d+)$/;

const isFields = (value: unknown): value is Fields => typeof value === "object" && value !== null;
const htmlOf = (post: Fields): unknown => post.html ?? (isFields(post.body) ? post.body.html : undefined);

/** The value, and every object within it. */
export function objectsIn(value: unknown, found: Fields[] = []): Fields[] {
  if (!isFields(value)) return found;
  if (!Array.isArray(value)) found.push(value);
  for (const each of Object.values(value)) objectsIn(each, found);
  return found;
}

/** For each post whose text is in the value, what the plugin said that it embeds, or else whether it seems to list posts. */
export const embedsIn = (value: unknown): (Embeds | "posts")[] =>
  objectsIn(value).flatMap((each): (Embeds | "posts")[] => {
    const html = "title" in each && htmlOf(each);
    if (typeof html !== "string") return [];
    return each.embeds ? [each.embeds as Embeds] : LIST_BLOCK.test(html) ? ["posts"] : [];
  });

export function lastSlug(path: string): string {
  const segments = path.replace(/[?#].*/, "").split("/");
  return foldSlug(decodeSegment(segments.findLast(Boolean) ?? "") ?? "");
}

/** The item of a list that a link is the title of: its `<li>`, or the box round a heading that holds nothing else. */
function itemAround(link: Tag): Tag | undefined {
  const [block, box, ...outer] = ancestorsOf(link);
  const item = [block, box, ...outer].find((tag) => tag?.name === "li" || tag?.name === "article");
  if (item || !block || block.name === "p" || textOf(block) !== textOf(link)) return item;
  return box ?? block;
}

class Scrubber {
  readonly #names: Set<string>;
  readonly #goneNames: Set<string>;

  constructor(private readonly withdrawn: Withdrawals) {
    const all = [...withdrawn.values()];
    this.#names = new Set(all.flatMap(({ names }) => names));
    this.#goneNames = new Set(all.flatMap(({ how, names }) => (how === "gone" ? names : [])));
  }

  /** Terms and authors have ids of their own, but are neither titled nor translations. A menu's items have no id. */
  #isWithdrawn(object: Fields): boolean {
    const { id, href, path = href, url } = object;
    if ("authorName" in object) return this.withdrawn.has(-Number(id));
    if (typeof url === "string" && "alt" in object)
      return this.withdrawn.has(Number(id)) || this.#names.has(fileName(url));
    if (object["@type"] === "ListItem") return this.#goneNames.has(lastSlug(String(object.item)));
    if (typeof path !== "string") return false;
    if (typeof id !== "number") return path === href && path.startsWith("/") && this.#goneNames.has(lastSlug(path));
    const withdrawal = this.withdrawn.get(id);
    // A locked post's title is still public, and so is all of a summary that was made after it was locked.
    if (withdrawal?.how === "locked") return "excerpt" in object && object.hasPassword !== true && !object.isRestricted;
    return withdrawal !== undefined && ("title" in object || "isAlternate" in object);
  }

  #linksIn(html: string, names: Set<string>): boolean {
    return [...html.matchAll(/ href="(\/[^"]*)"/g)].some(([, path = ""]) => names.has(lastSlug(path)));
  }

  /** An editor's own sentence about a withdrawn post is theirs to mend. A list's item is WordPress's. */
  #withoutLists(html: string): string {
    if (!LIST_BLOCK.test(html) && !html.includes("wp-x-post-") && !this.#linksIn(html, this.#names)) return html;
    return cut(html, (tag) => {
      const isListed = (name: string): boolean => this.withdrawn.has(Number(LISTED_POST.exec(name)?.[1]));
      if (classesOfTag(tag).some((name) => LIST_BLOCK.test(name) || isListed(name))) return tag;
      const { href = "" } = tag.attribs;
      return href.startsWith("/") && this.#names.has(lastSlug(href)) ? itemAround(tag) : undefined;
    });
  }

  /** Undefined where the text holds something withdrawn that cannot be found in it, such as a synced pattern. */
  #text(html: string, embeds: Embeds | undefined): string | undefined {
    if (!embeds) return this.#withoutLists(html);
    const embedded = embeds.posts.flatMap((id) => this.withdrawn.get(id) ?? []);
    const hasLostComment = embeds.sources.includes("comments") && [...this.withdrawn.keys()].some((id) => id < 0);
    if (!embedded.length && !hasLostComment) return html;
    const rest = this.#withoutLists(html);
    const names = new Set(embedded.flatMap((each) => each.names));
    const isCutOut = rest !== html && embedded.every((each) => each.names.length) && !this.#linksIn(rest, names);
    return isCutOut ? rest : undefined;
  }

  #post(post: Fields, html: string): Fields | undefined {
    const rest = this.#text(html, post.embeds as Embeds | undefined);
    if (rest === html || rest === undefined) return rest === undefined ? undefined : post;
    // An excerpt that no editor wrote may have been made of what is cut.
    const excerpt = post.lead ?? "";
    if (!isFields(post.body)) return { ...post, excerpt, html: rest };
    const headings = (post.body.headings as { id: string }[]).filter(({ id }) => rest.includes(` id="${id}"`));
    return { ...post, excerpt, body: { ...post.body, html: rest, headings, preload: undefined } };
  }

  scrub(value: unknown): unknown {
    if (!isFields(value)) return value;
    const html = "title" in value && htmlOf(value);
    const object = typeof html === "string" ? this.#post(value, html) : value;
    if (!object) return undefined;
    const before = Object.entries(object);
    const after = before.map(([name, each]): [string, unknown] => [
      name,
      isFields(each) && this.#isWithdrawn(each) ? undefined : this.scrub(each),
    ]);
    if (after.every(([, each], at) => each === before[at]?.[1])) return object;
    const kept = after.filter(([, each]) => each !== undefined);
    if (Array.isArray(object)) return kept.map(([, each]) => each);
    // A page cannot do without its post, nor an answer without its page.
    const isLost = ["post", "view"].some((name) => object[name] && !kept.some(([each]) => each === name));
    return isLost ? undefined : Object.fromEntries(kept);
  }
}

/** The value without any trace of these: the same object if it has none, and undefined if nothing of it may be shown. */
export const scrub = <T>(value: T, withdrawn: Withdrawals): T | undefined =>
  withdrawn.size ? (new Scrubber(withdrawn).scrub(value) as T | undefined) : value;
