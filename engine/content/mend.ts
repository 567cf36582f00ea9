// When side requests fail, a page is read without some of its parts. An earlier reading then stands in for them.
import type { Post, PostSummary } from "../model/content";
import type { PostView } from "../model/views";
import { lastSlug } from "./shown";

type Fields = Record<string, unknown>;
type Shown = PostSummary & Partial<Post> & { html?: string };

/** An answer, a feed or a list of posts, as far as it matters here. */
interface Shape {
  view?: Partial<PostView> & { posts?: PostSummary[] };
  posts?: PostSummary[];
}

function postsOf(value: Shape | PostSummary[]): PostSummary[] | undefined {
  const posts = Array.isArray(value) ? value : value.view?.post ? [value.view.post] : (value.view ?? value).posts;
  return posts?.every((post) => "excerpt" in post) ? posts : undefined;
}

/** Links and pictures are looked up by side requests, and the rest of a text is not. */
const wording = (html: unknown): string => String(html).replace(/<[^>]*>/g, "");

const version = (post: Shown): string =>
  JSON.stringify([
    post.id,
    post.modified,
    post.title,
    post.hasPassword,
    post.isRestricted,
    wording(post.body?.html ?? post.html),
  ]);

const isLacking = (value: unknown): boolean => value === undefined || (Array.isArray(value) && !value.length);

function withGapsFilled<T extends object>(lesser: T, earlier: T): T {
  const filled = Object.entries(earlier).filter(([name]) => isLacking((lesser as Fields)[name]));
  return { ...lesser, ...Object.fromEntries(filled) };
}

/** A link that could not be looked up still leads to WordPress. The earlier text knows where it belongs. */
function withLinksOf(html: string, earlier = ""): string {
  const paths = Array.from(earlier.matchAll(/ href="(\/[^"#?]*)/g), ([, path = ""]) => path);
  const bySlug = new Map(paths.map((path) => [lastSlug(path), path]));
  return html.replace(/ href="(https?:[^"#?]*)/g, (link, url: string) => {
    const path = !earlier.includes(link) && bySlug.get(lastSlug(url));
    return path ? ` href="${path}` : link;
  });
}

function mendPost(post: Shown, earlierPosts: Shown[]): Shown {
  const earlier = earlierPosts.find(({ id, hasPassword }) => id === post.id && hasPassword === post.hasPassword);
  if (!earlier) return post;
  const { body, html } = post;
  return {
    // An edit may have taken a picture or a term away.
    ...(version(earlier) === version(post) ? withGapsFilled(post, earlier) : post),
    ...(body && { body: { ...body, html: withLinksOf(body.html, earlier.body?.html) } }),
    ...(html && { html: withLinksOf(html, earlier.html) }),
  };
}

/** With `mayKeep`, no change has touched `earlier`, and it is kept as it is unless its posts are no longer the same. */
export function mend<T>(lesser: T, earlier: T, mayKeep: boolean): T {
  const [now, before] = [lesser, earlier] as [Shape, Shape];
  const [posts, earlierPosts] = [postsOf(now), postsOf(before)];
  if (!posts || !earlierPosts) return lesser;
  const [discussion, earlierDiscussion] = [now.view?.discussion, before.view?.discussion];
  const hasOtherComments = discussion && !discussion.unavailable && discussion.count !== earlierDiscussion?.count;
  if (mayKeep && !hasOtherComments && `${posts.map(version)}` === `${earlierPosts.map(version)}`) return earlier;

  const mended = posts.map((post) => mendPost(post, earlierPosts));
  if (Array.isArray(lesser)) return mended as T;
  if (!now.view || !before.view) return { ...lesser, posts: mended };
  const [post, earlierPost] = [now.view.post, before.view.post];
  if (post?.id !== earlierPost?.id || post?.hasPassword !== earlierPost?.hasPassword) return lesser;
  const view = { ...withGapsFilled(now.view, before.view), ...(post ? { post: mended[0] } : { posts: mended }) };
  if (discussion?.unavailable && earlierDiscussion)
    view.discussion = { ...earlierDiscussion, acceptsComments: discussion.acceptsComments };
  return { ...lesser, view } as T;
}
