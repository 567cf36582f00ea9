// The entries that the blog would serve, and what WordPress's own pages give a visitor of them.
import pLimit from "p-limit";
import { z } from "zod";
import { Verdict } from "../../wordpress/plugins/blogzone";
import { commentsHiddenOn, textOfEntry } from "../visitor/compare";
import { hasFailed, type Visitor } from "../visitor/visit";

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

/** `restricted` are those that REST gives out more of than their own pages do, in their text or `byComments` alone. */
export async function visitEntries(entries: Entry[], comments: Comments, visitor: Visitor) {
  const [restricted, byComments] = [[] as Entry[], [] as Entry[]];
  const html = await pLimit(AT_ONCE).map(entries, async (entry) => {
    const { id, type, link, content } = entry;
    const page = content.protected ? undefined : await visitor.visit(link, content.rendered);
    if (!page || hasFailed(page)) return [];
    const text = textOfEntry(content.rendered, visitor.isOwn);
    const own = comments.filter(({ post }) => post === id);
    // A checkout sends a visitor with no cart on, and has no words to give away.
    if (page.kind === "open" ? page.prose.missing(text).length : type === "post" || text.length) restricted.push(entry);
    else if (page.kind === "open" && commentsHiddenOn(page, own).length) byComments.push(entry);
    return page.kind === "open" ? page.html : "";
  });
  return { restricted: [...restricted, ...byComments], byComments, html: html.flat() };
}
