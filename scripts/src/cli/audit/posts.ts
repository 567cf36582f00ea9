// Puts every entry of a served type through the engine's pipeline, a few at a time, and keeps only what each loses.

import { readDetails } from "../../../../engine/content/details";
import { lookUpLinks, typeLists } from "../../../../engine/content/links";
import { lossesOf } from "../../../../engine/content/losses";
import { renderBody } from "../../../../engine/content/post";
import { configRedirect } from "../../../../engine/content/redirects/rules";
import { parseContent, toText } from "../../../../engine/html";
import { excerpt } from "../../../../engine/html/losses";
import { type Collection, PAGES } from "../../../../engine/wordpress/collections";
import { Relinker, type Target } from "../../../../engine/wordpress/relink";
import { featuredMedia } from "../../../../engine/wordpress/reshape";
import { HEAD_FIELDS, hasPassword, RestPost } from "../../../../engine/wordpress/schemas";
import { readList } from "../../../../engine/wordpress/transport/client";
import { isWordPressError } from "../../../../engine/wordpress/transport/errors";
import { Additions } from "./additions";
import { commentsOf } from "./comments";
import { Comparison } from "./comparison";
import type { Audit } from "./examine";
import { OwnPages } from "./own-pages";
import { eachOf, patiently, wholly } from "./patience";
import { counted } from "./report";

/** WordPress runs every block and shortcode of these in one request. */
const BATCH = 20;
const BATCHES_AT_ONCE = 2;
const FIELDS = [
  "id",
  "slug",
  "type",
  "status",
  "link",
  "title",
  "content",
  "featured_media",
  "blogzone_image",
  "blogzone_page",
  "blogzone_redirect",
  ...HEAD_FIELDS,
];

class PostChecker {
  locked = 0;
  /** Posts whose links or featured picture WordPress would not look up. */
  unsure = 0;
  readonly additions = new Additions();
  readonly #comparison: Comparison;
  readonly #relinker: Relinker;
  readonly #asked = new Set<string>();

  constructor(
    private readonly audit: Audit,
    private readonly pages: OwnPages,
  ) {
    this.#relinker = new Relinker(audit.hosts, typeLists(audit.index), audit.index.languages);
    this.#comparison = new Comparison(audit, pages, this.#relinker);
  }

  /** One post that crashes PHP or is too large must not hide the others, so a batch that fails is read singly. */
  async check(collection: Collection, targets: Target[]): Promise<void> {
    const { reading, tally, checkAlive } = this.audit;
    const params = { include: targets.map(({ id }) => id), per_page: BATCH, _fields: FIELDS };
    let posts: RestPost[] = [];
    let failure = "WordPress lists it, but does not send it";
    try {
      posts = await patiently(() => readList(collection.route, params, RestPost, reading));
      posts = await this.#withStyles(collection, posts);
    } catch (error) {
      if (!isWordPressError(error)) throw error;
      await checkAlive();
      if (targets.length > 1) return eachOf(targets, 1, (target) => this.check(collection, [target]));
      failure = error.message;
    }
    const found = targets.flatMap((target) => {
      const post = posts.find(({ id }) => id === target.id);
      if (!post) tally.add({ id: target.id, url: target.link }, { cause: "unread", example: failure });
      else if (hasPassword(post)) this.locked++;
      return post && !hasPassword(post) ? [{ post, path: target.href }] : [];
    });
    await this.#compare(found);
    tally.checked[collection.name === PAGES.name ? "pages" : "posts"] += found.length;
  }

  /** With the plugin's stylesheets, a post keeps the pictures that its own CSS sets. They are large, so few ask. */
  async #withStyles(collection: Collection, posts: RestPost[]): Promise<RestPost[]> {
    const { index, reading } = this.audit;
    const styled: RestPost[] = [];
    for (const post of posts) {
      const { rendered } = post.content;
      const needsStyles = index.blogzone && rendered.includes("<style") && rendered.includes("url(");
      const params = { include: post.id, _fields: [...FIELDS, "blogzone_styles"] };
      const [again] = needsStyles ? await patiently(() => readList(collection.route, params, RestPost, reading)) : [];
      styled.push(again ?? post);
    }
    return styled;
  }

  async #compare(found: { post: RestPost; path: string }[]): Promise<void> {
    const { tally, hosts } = this.audit;
    const parsed = found.map((each) => ({ ...each, content: parseContent(each.post.content.rendered) }));
    const [details, linksAreKnown] = await Promise.all([
      this.#unlessFailed(() => readDetails(found.map(({ post }) => post))),
      this.#lookUp(parsed.map(({ content }) => content.links)),
    ]);
    const comments = await commentsOf(this.pages.survey.closure ? [] : found.map(({ post }) => post), this.audit);
    if (!details || !linksAreKnown) this.unsure += found.length;
    for (const { post, path, content } of parsed) {
      const place = { id: post.id, url: post.link, title: excerpt(toText(post.title.rendered)) };
      const body = await renderBody(content, this.#relinker, false);
      // The blog answers these with the rule, and shows nothing of them.
      if (post.blogzone_redirect || configRedirect(new URL(path, "https://blog.invalid"))) continue;
      const served = { post, path, html: body.html, comments: comments.get(post.id) ?? [] };
      const differences = await this.#comparison.of(served, await this.pages.visit(post));
      for (const each of differences.found) tally.add(place, { ...each, example: excerpt(each.example) });
      if (differences.isApart) continue;
      this.additions.add(place, differences.additions);
      for (const loss of lossesOf(post, path, body, hosts)) tally.add(place, loss);
      if (!/\S/.test(post.content.rendered)) tally.add(place, { cause: "empty-post", example: "" });
      if (details && post.featured_media && !featuredMedia(post, details)) {
        tally.add(place, { cause: "featured-picture", example: `Media item ${post.featured_media}` });
      }
    }
  }

  /** One round finds most links of a batch. Each post then has its own, with the limits that its page has. */
  async #lookUp(linksByPost: string[][]): Promise<boolean> {
    const { hosts, index } = this.audit;
    const isOpen = (href: string): boolean => {
      const link = hosts.inner(href);
      return Boolean(link && !this.#relinker.find(link) && !this.#asked.has(href));
    };
    const ask = async (hrefs: string[]): Promise<boolean> =>
      !hrefs.length ||
      Boolean(await this.#unlessFailed(() => lookUpLinks(this.#relinker, hrefs, index).then(() => true)));
    if (!(await ask(linksByPost.flat().filter(isOpen)))) return false;
    for (const links of linksByPost) {
      const open = links.filter(isOpen);
      if (!(await ask(open))) return false;
      for (const href of open) this.#asked.add(href);
    }
    return true;
  }

  async #unlessFailed<T>(read: () => Promise<T>): Promise<T | undefined> {
    try {
      return await wholly(read);
    } catch (error) {
      if (!isWordPressError(error)) throw error;
      await this.audit.checkAlive();
      return undefined;
    }
  }
}

export async function checkPosts(contents: Target[], audit: Audit): Promise<void> {
  const postsPages = audit.index.languages.map(({ postsPage }) => postsPage);
  const batchesOf = (collection: Collection): [Collection, Target[]][] => {
    // WordPress does not show the text of the page that stands for the index either.
    const all = contents.filter((target) => target.kind === collection.name && !postsPages.includes(target.id));
    return Array.from({ length: Math.ceil(all.length / BATCH) }, (_, at) => [
      collection,
      all.slice(at * BATCH, (at + 1) * BATCH),
    ]);
  };
  const batches = audit.index.types.flatMap(batchesOf);
  const total = batches.reduce((sum, [, targets]) => sum + targets.length, 0);
  const pages = new OwnPages(audit);
  await pages.open(batches.flatMap(([, targets]) => targets.map(({ link }) => link)));
  const checker = new PostChecker(audit, pages);
  let done = 0;
  await eachOf(batches, BATCHES_AT_ONCE, async ([collection, targets]) => {
    await checker.check(collection, targets);
    done += targets.length;
    audit.progress("Comparing posts", done, total);
  }).finally(() => checker.additions.reportTo(audit.tally));
  const { locked, unsure } = checker;
  const { notes } = audit.tally;
  notes.push(...pages.notes());
  if (locked) notes.push(`The text of ${counted(locked, "posts")} with a password was not checked.`);
  if (unsure) {
    notes.push(
      `WordPress failed to look up the links or featured pictures of up to ${counted(unsure, "posts")}, so what is said of those may be wrong.`,
    );
  }
}
