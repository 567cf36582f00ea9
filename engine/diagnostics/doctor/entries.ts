// The entries that the blog would serve, and what WordPress's own pages give a visitor of them.
import pLimit from "p-limit";
import { z } from "zod";
import { Verdict } from "../../wordpress/plugins/blogzone";
import { commentsHiddenOn, textOfEntry } from "../visitor/compare";
import { hasFailed, type Page, type Visitor } from "../visitor/visit";

export type Ask = (route: string, query: Record<string, string>) => Promise<unknown>;

const PAGE_SIZE = 100;
/** With their text, a hundred may be more than a reply may hold. */
export const WITH_TEXT = 20;
const AT_ONCE = 4;

const Entry = z.object({
  id: z.number(),
  type: z.string().catch(""),
  link: z.string().catch(""),
  content: z
    .object({ rendered: z.string(), protected: z.boolean().catch(false) })
    .catch({ rendered: "", protected: false }),
  blogzone_page: Verdict.nullish().catch(null),
});
export type Entry = z.infer<typeof Entry>;

/** The newest of each route, and whether those are all. */
export async function readEntries(ask: Ask, routes: string[], field: "content" | "blogzone_page", most: number) {
  const size = field === "content" ? WITH_TEXT : PAGE_SIZE;
  const entries: Entry[] = [];
  let areAll = true;
  for (const route of routes) {
    for (let offset = 0; ; offset += size) {
      const query = { per_page: String(size), offset: String(offset), _fields: `id,type,link,${field}` };
      const some = z.array(Entry).safeParse(await ask(`wp/v2/${route}`, query)).data;
      entries.push(...(some ?? []));
      if (some?.length === size && offset + size < most) continue;
      areAll &&= Boolean(some && some.length < size);
      break;
    }
  }
  return { entries, areAll };
}

const Comments = z
  .array(z.object({ post: z.number(), type: z.string(), content: z.object({ rendered: z.string() }) }))
  .catch([]);
type Comments = z.infer<typeof Comments>;

/** The newest of the site's. */
export const readComments = async (ask: Ask): Promise<Comments> =>
  Comments.parse(await ask("wp/v2/comments", { per_page: String(PAGE_SIZE), _fields: "id,post,type,content" }));

function holdsBack(
  page: Page,
  { id, type, content }: Entry,
  comments: Comments,
  visitor: Visitor,
): "text" | "comments" | undefined {
  const text = textOfEntry(content.rendered, visitor.isOwn);
  const own = comments.filter(({ post }) => post === id);
  // A checkout sends a visitor with no cart on, and has no words to give away.
  if (page.kind !== "open") return type === "post" || text.length ? "text" : undefined;
  if (page.prose.missing(text).length) return "text";
  return commentsHiddenOn(page, own).length ? "comments" : undefined;
}

export interface Sample {
  /** REST gives out more of them than their own pages do. */
  restricted: Entry[];
  /** Those of them whose text is the same on both sides. */
  byComments: Entry[];
  /** Of the pages that opened, for the plugins that they name. */
  html: string[];
  read: number;
}

export async function visitEntries(entries: Entry[], comments: Comments, visitor: Visitor): Promise<Sample> {
  const visits = await pLimit(AT_ONCE).map(entries, async (entry) => {
    const page = entry.content.protected ? undefined : await visitor.visit(entry.link, entry.content.rendered);
    if (!page || hasFailed(page)) return [];
    return { entry, held: holdsBack(page, entry, comments, visitor), html: page.kind === "open" ? page.html : "" };
  });
  const read = visits.flat();
  return {
    restricted: read.filter(({ held }) => held).map(({ entry }) => entry),
    byComments: read.filter(({ held }) => held === "comments").map(({ entry }) => entry),
    html: read.map(({ html }) => html),
    read: read.length,
  };
}
