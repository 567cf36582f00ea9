// Puts every entry of a served type through the engine's pipeline, a few at a time, and keeps only what each loses.

import { catalogue } from "../../catalogue/catalogue";
import { renderBody } from "../../content/body";
import { lossesOf } from "../../content/losses";
import { parseContent, toText } from "../../html";
import { splitSheets } from "../../html/styles";
import { excerpt } from "../../losses";
import { readRelinker } from "../../records/links";
import { asOnPage, commentsOn } from "../../records/own-page";
import { relinkerFor } from "../../views/links";
import { configRedirect } from "../../views/rules";
import { type Collection, PAGES } from "../../wordpress/collections";
import { isRestricted, type OwnPage } from "../../wordpress/plugins/blogzone";
import type { Target } from "../../wordpress/relink";
import { HEAD_FIELDS, hasPassword, type RestComment, RestPost } from "../../wordpress/schemas";
import { batchesOf, readList } from "../../wordpress/transport/client";
import { isWordPressError } from "../../wordpress/transport/errors";
import type { Audit } from ".";
import { Additions } from "./additions";
import { commentsOf } from "./comments";
import { Comparison } from "./comparison";
import { OwnPages } from "./own-pages";
import { eachOf, patiently, wholly } from "./patience";
import { isOfRestAlone, Records } from "./records";
import { counted, type Found, type Place } from "./report";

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
  "blogzone_page",
  "blogzone_redirect",
  ...HEAD_FIELDS,
];

interface Entry {
  /** As REST has it, and as the blog would. */
  raw: RestPost;
  post: RestPost;
  record?: OwnPage;
  path: string;
  content: ReturnType<typeof parseContent>;
}

class PostChecker {
  locked = 0;
  /** Posts whose links or featured picture WordPress would not look up. */
  unsure = 0;
  readonly additions = new Additions();
  readonly #comparison: Comparison;

  constructor(
    private readonly audit: Audit,
    private readonly pages: OwnPages,
    private readonly records: Records,
  ) {
    this.#comparison = new Comparison(audit, pages);
  }

  /** One post that crashes PHP or is too large must not hide the others, so a batch that fails is read singly. */
  async check(collection: Collection, targets: Target[]): Promise<void> {
    const { reading, tally, attempt } = this.audit;
    const params = { include: targets.map(({ id }) => id), per_page: BATCH, _fields: FIELDS };
    const read = await attempt(patiently(() => readList(collection.route, params, RestPost, reading)));
    const hasFailed = isWordPressError(read);
    if (hasFailed && targets.length > 1) return eachOf(targets, 1, (target) => this.check(collection, [target]));
    const posts = hasFailed ? [] : read;
    const failure = hasFailed ? read.message : "WordPress lists it, but does not send it";
    const found = targets.flatMap((target) => {
      const post = posts.find(({ id }) => id === target.id);
      if (!post) tally.add({ id: target.id, url: target.link }, { cause: "unread", example: failure });
      else if (hasPassword(post)) this.locked++;
      return post && !hasPassword(post) ? [{ post, path: target.href }] : [];
    });
    await this.#compare(found);
    tally.checked[collection.name === PAGES.name ? "pages" : "posts"] += found.length;
  }

  async #compare(found: { post: RestPost; path: string }[]): Promise<void> {
    const entries: Entry[] = [];
    for (const { post: raw, path } of found) {
      // The blog answers these with the rule, and shows nothing of them.
      if (raw.blogzone_redirect || configRedirect(new URL(path, "https://blog.invalid"))) continue;
      const read = await this.records.read(raw);
      const post = asOnPage(raw, read?.record);
      if (read) entries.push({ raw, post, path, record: read.record, content: parseContent(post.content.rendered) });
    }
    const posts = entries.map(({ post }) => post);
    const comparesComments = !this.pages.survey.closure && !this.records.areOutOfReach;
    const comments = await commentsOf(comparesComments ? posts : []);
    for (const entry of entries) {
      const { post, record } = entry;
      const place = { id: post.id, url: post.link, title: excerpt(toText(post.title.rendered)) };
      const faults = await this.#judge(entry, place, commentsOn(record, comments.get(post.id)) ?? []);
      const { image, isUnsure } = catalogue().card(post.id) ?? {};
      if (post.featured_media && !image && !isUnsure) {
        faults.push({ cause: "featured-picture", example: `Media item ${post.featured_media}` });
      }
      for (const fault of faults) this.audit.tally.add(place, fault);
    }
  }

  async #judge({ raw, post, path, content }: Entry, place: Place, comments: RestComment[]): Promise<Found[]> {
    const read = await this.audit.attempt(wholly(() => readRelinker(content.links)));
    const card = catalogue().card(post.id);
    if (isWordPressError(read) || (card?.isUnsure && card.featured_media && !card.image)) this.unsure++;
    const relinker = isWordPressError(read) ? relinkerFor(catalogue(), content.links) : read;
    const body = await renderBody(content, { relinker, hasLeadImage: false });
    const served = { post, path, html: body.html, comments };
    const { found, additions, isApart } = await this.#comparison.of(served, await this.pages.visit(raw));
    const { areOutOfReach } = this.records;
    const differences = found
      .filter(({ cause }) => !areOutOfReach || cause === "unread")
      .map((each) => ({ ...each, example: excerpt(each.example) }));
    if (isApart || isRestricted(post)) return differences;
    if (!areOutOfReach) this.additions.add(place, additions);
    const losses = lossesOf(post, path, body, this.audit.hosts);
    if (areOutOfReach && additions.length) return [...differences, ...losses.filter((loss) => !isOfRestAlone(loss))];
    const isEmpty = !/\S/.test(splitSheets(post.content.rendered).html);
    return [...differences, ...losses, ...(isEmpty ? [{ cause: "empty-post" as const, example: "" }] : [])];
  }
}

export async function checkPosts(contents: Target[], audit: Audit): Promise<void> {
  const postsPages = audit.index.languages.map(({ postsPage }) => postsPage);
  const inBatches = (collection: Collection): [Collection, Target[]][] => {
    // WordPress does not show the text of the page that stands for the index either.
    const all = contents.filter((target) => target.kind === collection.name && !postsPages.includes(target.id));
    return batchesOf(all, BATCH).map((targets) => [collection, targets]);
  };
  const batches = audit.index.types.flatMap(inBatches);
  const entries = batches.flatMap(([, targets]) => targets);
  const pages = new OwnPages(audit);
  await pages.open(entries);
  const records = new Records(audit);
  const checker = new PostChecker(audit, pages, records);
  let done = 0;
  await eachOf(batches, BATCHES_AT_ONCE, async ([collection, targets]) => {
    await checker.check(collection, targets);
    done += targets.length;
    audit.progress("Comparing posts", done, entries.length);
  }).finally(() => checker.additions.reportTo(audit.tally));
  const { locked, unsure } = checker;
  const { notes } = audit.tally;
  notes.push(...records.notes(), ...pages.notes());
  if (locked) notes.push(`The text of ${counted(locked, "posts")} with a password was not checked.`);
  if (unsure) {
    notes.push(
      `WordPress failed to look up the links or featured pictures of up to ${counted(unsure, "posts")}, so what is said of those may be wrong.`,
    );
  }
}
