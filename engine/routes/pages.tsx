// Posts, pages and lists.

import type { ReactNode } from "react";
import { stringsOf } from "../config";
import { readSearch } from "../content/search";
import { siteForNotice } from "../content/site";
import type { Made } from "../content/view";
import { noteShown } from "../images/sources";
import type { Post, Site } from "../model/content";
import { LIMITS } from "../model/limits";
import type { Seo } from "../model/seo";
import { parsePageNumber } from "../model/slugs";
import { blogPath, pagedPath, slugsIn } from "../model/urls";
import type { ListAnswer, ListView, PostAnswer } from "../model/views";
import { listSeo, postSeo, searchSeo } from "../seo/derive";
import { shorten } from "../seo/shorten";
import { robotsOf, SeoTags } from "../seo/tags";
import { Trace, traced } from "../store/trace";
import { ListPage, PostPage } from "../ui";
import { AssetTags } from "./assets";
import { CACHE } from "./headers";
import { KeepOffline } from "./offline";
import { type Content, HTML, privatePage, publicReply, type Reply, toHtml } from "./replies";

const headOf = (seo: Seo, site: Site, post?: Post): ReactNode => (
  <>
    <AssetTags />
    <SeoTags {...{ seo, site, post }} />
    {post?.body && <KeepOffline />}
  </>
);

function render(answer: PostAnswer | ListAnswer): Content {
  const seo = answer.kind === "post" ? postSeo(answer) : listSeo(answer);
  const page =
    answer.kind === "post" ? (
      <PostPage view={answer.view} head={headOf(seo, answer.view.site, answer.view.post)} />
    ) : (
      <ListPage
        view={answer.view}
        path={pagedPath(answer.path, answer.view.pagination.page)}
        head={headOf(seo, answer.view.site)}
      />
    );
  const headers = { "content-type": HTML, "cache-control": CACHE.page(), "x-robots-tag": robotsOf(seo) };
  // The plugin reads it, to tell an editor that a save is live.
  const saved = answer.kind === "post" && {
    "x-blogzone-entry": `${answer.view.post.id} ${answer.view.post.modified.utc}`,
  };
  return { body: toHtml(page), headers: { ...headers, ...saved } };
}

export function page(request: Request, stored: Made<PostAnswer | ListAnswer>, url: URL): Promise<Reply | undefined> {
  const answer = stored.value;
  // Only WordPress knows whether a slug is a language's code.
  const { root } = answer.view.site;
  if (url.pathname === root && url.searchParams.get("s")?.trim()) return search(url, root);
  return publicReply(request, `page ${url.pathname}`, stored, () => render(answer));
}

function unsearched(root: string, words: string): ListView {
  const site = siteForNotice(slugsIn(root));
  return {
    site,
    kind: "search",
    title: shorten(words, LIMITS.searchLength),
    description: "",
    posts: [],
    topics: [],
    pages: [],
    translations: [],
    pagination: { page: 1 },
    problem: words ? stringsOf(site).search.tooLong(LIMITS.searchLength) : undefined,
  };
}

export async function search({ searchParams }: URL, root = blogPath()): Promise<Reply | undefined> {
  const words = (searchParams.get("s") ?? "").replace(/[\p{Cc}\s]+/gu, " ").trim();
  const number = parsePageNumber(searchParams.get("paged")) ?? 1;
  const isRun = words && [...words].length <= LIMITS.searchLength;
  const view = isRun ? await traced(new Trace(true), () => readSearch(root, words, number)) : unsearched(root, words);
  if (isRun && number > 1 && !view.posts.length && !view.pagination.olderPath) return undefined;
  await noteShown(view);
  return privatePage(view.problem ? 400 : 200, <ListPage view={view} head={headOf(searchSeo(view), view.site)} />);
}
