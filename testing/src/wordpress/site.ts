import type { CommentRecord, MediaRecord, PostRecord, Settings, TermRecord, Translatable, UserRecord } from "./records";
import { slugify } from "./text";

const FIRST_DATE = Date.parse("2026-01-05T17:00:00Z");
const HOUR = 3_600_000;

/** A WordPress database. Change anything at any time: the next request sees it. */
export class Site {
  settings: Settings;
  /** Posts, pages and entries of custom types. */
  posts: PostRecord[] = [];
  terms: TermRecord[] = [];
  users: UserRecord[] = [];
  media: MediaRecord[] = [];
  comments: CommentRecord[] = [];
  /** The ids that a membership plugin takes out of each list after paging, so that a page is short of its total. */
  hidden = new Set<number>();
  /** The fields of each contact form that was sent. */
  mail: Record<string, unknown>[] = [];
  /** The requests that would have crashed a real WordPress. */
  phpErrors: string[] = [];
  #lastId = 0;
  #defaults: { author: number; category: number };

  /** Starts as a new install does, with one author and one category. */
  constructor(settings: Partial<Settings> = {}) {
    this.settings = {
      name: "Field Notes",
      description: "Essays on writing &amp; running a small publication",
      timeZone: "America/Los_Angeles",
      url: "http://wordpress.test",
      permalinks: "name",
      yoast: true,
      discouragesSearch: false,
      moderatesComments: false,
      commentsNeedLogin: false,
      commentsNeedNameAndEmail: true,
      ...settings,
    };
    this.#defaults = {
      author: this.addUser({ name: "Editorial desk", description: "Commissions and edits what appears here." }).id,
      category: this.addCategory({ name: "Uncategorized" }).id,
    };
  }

  /** Unless dated, each post is an hour newer than the one added before it. */
  addPost(fields: Partial<PostRecord> & { title: string }): PostRecord {
    const id = ++this.#lastId;
    const date = fields.date ?? new Date(FIRST_DATE + id * HOUR).toISOString();
    return append(this.posts, {
      id,
      type: "post",
      status: "publish",
      slug: slugify(fields.title) || String(id),
      oldSlugs: [],
      content: `<p>The body of entry ${id}.</p>`,
      excerpt: "",
      date,
      modified: date,
      author: this.#defaults.author,
      image: 0,
      categories: [this.#defaults.category],
      tags: [],
      parent: 0,
      menuOrder: 0,
      sticky: false,
      password: "",
      commentsOpen: true,
      seo: {},
      ...fields,
    });
  }

  addPage(fields: Partial<PostRecord> & { title: string }): PostRecord {
    return this.addPost({ type: "page", categories: [], commentsOpen: false, ...fields });
  }

  /** The type must be in `settings.types`. */
  addEntry(type: string, fields: Partial<PostRecord> & { title: string }): PostRecord {
    return this.addPost({ type, categories: [], commentsOpen: false, ...fields });
  }

  addCategory(fields: Partial<TermRecord> & { name: string }): TermRecord {
    const defaults = { slug: slugify(fields.name), description: "", parent: 0, seo: {} };
    return append(this.terms, { id: ++this.#lastId, taxonomy: "category", ...defaults, ...fields });
  }

  addTag(fields: Partial<TermRecord> & { name: string }): TermRecord {
    return this.addTerm("post_tag", fields);
  }

  addTerm(taxonomy: string, fields: Partial<TermRecord> & { name: string }): TermRecord {
    return this.addCategory({ taxonomy, ...fields });
  }

  /** Makes entries, or terms, translations of each other. */
  translate(first: Translatable, ...others: Translatable[]): void {
    first.translationGroup ??= first.id;
    for (const other of others) other.translationGroup = first.translationGroup;
  }

  addUser(fields: Partial<UserRecord> & { name: string }): UserRecord {
    return append(this.users, { id: ++this.#lastId, slug: slugify(fields.name), description: "", seo: {}, ...fields });
  }

  /** The file is drawn on request, at `{{uploads}}/<slug>.png`. */
  addMedia(fields: Partial<MediaRecord> & { slug: string }): MediaRecord {
    const defaults = { alt: "", caption: "", width: 1600, height: 900, parent: 0 };
    return append(this.media, { id: ++this.#lastId, ...defaults, ...fields });
  }

  addComment(fields: Partial<CommentRecord> & { post: number; content: string }): CommentRecord {
    const id = ++this.#lastId;
    const date = new Date(FIRST_DATE + id * HOUR).toISOString();
    const reader = { name: "A reader", email: "reader@example.com", url: "" };
    return append(this.comments, { id, parent: 0, date, status: "approved", type: "comment", ...reader, ...fields });
  }

  /** Adds older copies of the newest post, named `archive-<n>`, until this many posts are published. */
  growTo(total: number): void {
    const published = this.published("post");
    const { id, ...model } = published.toSorted((a, b) => b.date.localeCompare(a.date))[0] ?? { id: 0 };
    for (let n = published.length + 1; n <= total; n++) {
      const date = new Date(FIRST_DATE - (365 * 24 + n) * HOUR).toISOString();
      const own = { title: `From the archive, part ${n}`, slug: `archive-${n}`, date, modified: date };
      this.addPost({ ...model, ...own, oldSlugs: [], sticky: false, password: "", seo: {} });
    }
  }

  /** Edits a post as the admin would: a new slug leaves the old one behind, and `modified` moves. */
  update(post: PostRecord, fields: Partial<PostRecord>): PostRecord {
    if (fields.slug && fields.slug !== post.slug) post.oldSlugs.push(post.slug);
    return Object.assign(post, { modified: new Date().toISOString() }, fields);
  }

  /** The post or page with this slug, whatever its status. */
  post(slug: string): PostRecord {
    const post = this.posts.find((candidate) => candidate.slug === slug);
    if (!post) throw new Error(`The stand-in has no post with the slug "${slug}".`);
    return post;
  }

  published(type?: PostRecord["type"]): PostRecord[] {
    return this.posts.filter((post) => post.status === "publish" && (!type || post.type === type));
  }
}

function append<T>(list: T[], record: T): T {
  list.push(record);
  return record;
}

export const byId = <T extends { id: number }>(list: T[], id: number): T | undefined =>
  list.find((record) => record.id === id);

/** Age closes the comments of posts alone, and `comment_status` does not show it. */
export function commentsAreOpen({ settings: { closesCommentsAfterDays: days } }: Site, post: PostRecord): boolean {
  return post.commentsOpen && !(days && post.type === "post" && Date.now() - Date.parse(post.date) > days * 24 * HOUR);
}

export const termIdsOf = (post: PostRecord): number[] => [...post.categories, ...post.tags, ...(post.terms ?? [])];

/** A page or category, after its ancestors. */
export function lineage<T extends { id: number; parent: number }>(list: T[], record: T): T[] {
  const parent = record.parent ? byId(list, record.parent) : undefined;
  return parent ? [...lineage(list, parent), record] : [record];
}
