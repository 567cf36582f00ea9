// The companion plugin's answer to the zone's signed request for an entry's own page.
import { HttpResponse } from "msw";
import { hmac, unixTime } from "../signatures";
import { postLink, withUrls } from "./links";
import { wholeHead } from "./rank-math";
import type { PostRecord } from "./records";
import type { Json } from "./rest/collection";
import { byId, type Site } from "./site";

export const verdictOf = ({ page = {} }: PostRecord): Json => ({
  access: page.access ?? "open",
  stays: page.stays ?? (page.access === "closed" || Boolean(page.redirect)),
  hasCommentForm: page.hasCommentForm ?? !page.access,
});

/** An editor's choices show only where something writes them on the page. */
export function indexingOf({ settings }: Site, { seo, page }: PostRecord): Json {
  const { noindex, canonical } = settings.yoast || settings.rankMath || page?.head ? seo : ({} as PostRecord["seo"]);
  return { noindex: Boolean(noindex), canonical: canonical ?? null };
}

function recordOf(site: Site, saved: PostRecord | undefined, isPreview: boolean): Json {
  if (!saved || (saved.status !== "publish" && !isPreview)) return { missing: true };
  const post = isPreview ? { ...saved, ...saved.autosave } : saved;
  const { page = {} } = post;
  page.isUnseen = false;
  const url = postLink(site, post);
  return {
    ...verdictOf(post),
    url,
    redirect: page.redirect,
    body: page.body === undefined ? withUrls(site, post.content) : page.body,
    head: page.head ?? ((site.settings.rankMath && wholeHead(site, url)) || `<title>${post.title}</title>`),
    comments: page.comments ?? (page.access ? [] : null),
  };
}

export async function answerPageRequest(site: Site, request: Request): Promise<Response> {
  const body = await request.text();
  const [time, signature] = request.headers.get("x-blogzone-page")?.split(" ") ?? [];
  const isSigned = signature === hmac(site.settings.plugin?.secret ?? "", `page.${time}.${body}`);
  if (!isSigned || Math.abs(unixTime() - Number(time)) > 300) {
    return HttpResponse.json({ code: "blogzone_signature_invalid" }, { status: 403 });
  }
  const asked = new URLSearchParams(body);
  const record = recordOf(site, byId(site.posts, Number(asked.get("id"))), asked.has("preview"));
  return HttpResponse.json({ nonce: asked.get("nonce"), ...record });
}
