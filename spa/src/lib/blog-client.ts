// Blogzone's client: the blog's posts, for an app. `blogzone client` writes this file, and replaces it when run again.
import { useCallback, useEffect, useState } from "react";

export interface PostSummary {
  id: number;
  /** Plain text, as the excerpt is. */
  title: string;
  /** On the main domain, such as `/blog/hello`. Link to it with `<a>`, not with your router. */
  path: string;
  excerpt: string;
  /** `utc` is ISO 8601, and `label` as the blog writes dates. */
  published: { utc: string; label: string };
  image?: { src: string; srcSet?: string; alt: string; width?: number; height?: number };
}

export interface Post extends PostSummary {
  /** The body, as the blog has sanitised it. */
  html: string;
}

export interface PostQuery {
  /** A slug, as are `tag` and `author`. */
  category?: string;
  tag?: string;
  author?: string;
  /** A key of `types` in the blog's configuration. */
  type?: string;
  /** Its code in WordPress, such as `fr`. */
  language?: string;
  limit?: number;
  page?: number;
}

export interface Loading {
  loading: boolean;
  /** A `BlogError`, or what `fetch` threw. */
  error?: Error;
}

export class BlogError extends Error {
  override name = "BlogError";
  status: number;
  constructor(status: number, message = `The blog answered ${status}, and not with posts.`) {
    super(message);
    this.status = status;
  }
}

const BLOG_PATH = "/blog";
let root = BLOG_PATH;

/** For a blog at another path than that. Call it before the app renders. */
export function setBlogPath(path: string): void {
  root = path.replace(/\/+$/, "");
}

const MARKED_READ = "blogzone-read";

// The zone deploys alone, so its reply is checked before it is trusted not to break the page.
const isPost = (post?: Partial<PostSummary>): boolean =>
  [post?.title, post?.path, post?.excerpt, post?.published?.utc, post?.published?.label].every(
    (field) => typeof field === "string",
  );

const underWay = new Map<string, Promise<Post[]>>();

/** No reply is kept, here or by the browser, since a post may be withdrawn. Requests at the same time share one. */
function request(url: string): Promise<Post[]> {
  async function ask(): Promise<Post[]> {
    const response = await fetch(url, { cache: "no-cache" });
    const body = await response.json().catch(() => undefined);
    if (response.ok && Array.isArray(body?.posts)) return body.posts.filter(isPost);
    throw new BlogError(response.status, typeof body?.error === "string" ? body.error : undefined);
  }
  const reply = underWay.get(url) ?? ask().finally(() => underWay.delete(url));
  underWay.set(url, reply);
  return reply;
}

const requestPost = (url: string): Promise<Post | undefined> =>
  request(url).then(
    (posts) => posts.find(({ html }) => typeof html === "string"),
    (error) => (error.status === 404 ? undefined : Promise.reject(error)),
  );

/** Returns a function that stops listening. */
function listen(events: string[], listener: () => void): () => void {
  for (const name of events) window.addEventListener(name, listener);
  return () => {
    for (const name of events) window.removeEventListener(name, listener);
  };
}

/** Loads again whenever the visitor comes back to the page. What cannot be confirmed then is no longer shown. */
function useReply<Value>(url: string | undefined, load: (url: string) => Promise<Value>): Loading & { value?: Value } {
  const [reply, setReply] = useState<{ url: string; value?: Value; error?: Error }>();
  useEffect(() => {
    if (!url) return;
    let isWanted = true;
    const refresh = () => {
      if (document.hidden) return;
      load(url).then(
        (value) => isWanted && setReply({ url, value }),
        (error) => isWanted && setReply({ url, error }),
      );
    };
    refresh();
    const stop = listen(["visibilitychange", "focus", "online"], refresh);
    return () => {
      isWanted = false;
      stop();
      setReply(undefined);
    };
  }, [url, load]);
  const current = reply?.url === url ? reply : undefined;
  return { value: current?.value, error: current?.error, loading: Boolean(url) && !current };
}

/** Where storage is blocked, the marks last as long as the page. */
const marks = new Map<string, number>();

function markOf(key: string): number {
  try {
    return Math.max(Number(localStorage.getItem(key)) || 0, marks.get(key) ?? 0);
  } catch {
    return marks.get(key) ?? 0;
  }
}

function setMark(key: string, time: number): void {
  marks.set(key, time);
  try {
    localStorage.setItem(key, `${time}`);
  } catch {
    // It is in `marks`.
  }
  window.dispatchEvent(new Event(MARKED_READ));
}

const NONE: PostSummary[] = [];

function urlOf(query: PostQuery | { slug: string }): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value == null ? [] : [[name, `${value}`]]));
  return `${root}/api/posts${given.length > 0 ? `?${new URLSearchParams(given.sort())}` : ""}`;
}

/** From a post's `path`, or the part of it below the blog's. */
const urlOfPost = (path: string): string =>
  urlOf({ slug: path.startsWith(`${root}/`) ? path.slice(root.length + 1) : path });

export const getPosts = (query: PostQuery = {}): Promise<PostSummary[]> => request(urlOf(query));

/** Gives nothing if there is no such post. */
export const getPost = (path: string): Promise<Post | undefined> => requestPost(urlOfPost(path));

/** The newest posts that match. `posts` is empty while they load, and if they cannot. */
export function usePosts(query: PostQuery = {}): Loading & { posts: PostSummary[] } {
  const { value = NONE, ...state } = useReply(urlOf(query), request);
  return { posts: value, ...state };
}

/** One post with its body. Once it has loaded, no `post` and no `error` means that there is none. */
export function usePost(path: string | undefined): Loading & { post?: Post } {
  const { value, ...state } = useReply(path && urlOfPost(path), requestPost);
  return { post: value, ...state };
}

/** As `usePosts`, with how many of them were published since this browser last called `markRead`. */
export function useUnread(
  query: PostQuery = {},
): ReturnType<typeof usePosts> & { unread: number; markRead: () => void } {
  const list = usePosts(query);
  const key = `${MARKED_READ} ${urlOf({ ...query, limit: undefined, page: undefined })}`;
  const [readUpTo, setReadUpTo] = useState(Number.POSITIVE_INFINITY);
  useEffect(() => {
    const update = () => setReadUpTo(markOf(key));
    update();
    return listen(["storage", MARKED_READ], update);
  }, [key]);
  const times = list.posts.map(({ published }) => Date.parse(published.utc));
  const newest = Math.max(0, ...times);
  const markRead = useCallback(() => {
    if (newest > markOf(key)) setMark(key, newest);
  }, [key, newest]);
  return { ...list, unread: times.filter((time) => time > readUpTo).length, markRead };
}
