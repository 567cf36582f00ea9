import { settings, stringsOf } from "../config";
import { type Preview, readPreview } from "../content/preview";
import { checkPreviewToken } from "../guards/signatures";
import { noteShown } from "../images/sources";
import { blogPath } from "../model/urls";
import { NoticePanel, PostPage } from "../ui";
import { cookieIn, privateCookie } from "./cookies";
import { noticePage, siteAt, unlistedHead } from "./notices";
import { PRIVATE, privatePage, type Reply, reply } from "./replies";

const COOKIE = "blogzone_preview";
/** It outlives the token, so that a late reload is told why it fails. */
const COOKIE_SECONDS = 24 * 60 * 60;
const MOST_TOKEN_LENGTH = 200;
/** A draft's address is nobody else's business. */
const NO_REFERRER = { "referrer-policy": "no-referrer" };

function refusal(kind: "expired" | "forged" | "not-set-up"): Reply {
  const site = siteAt(blogPath());
  const { expiredTitle, invalidTitle, renew, setup } = stringsOf(site).preview;
  const { status, title, advice } = {
    expired: { status: 401, title: expiredTitle, advice: renew },
    forged: { status: 403, title: invalidTitle, advice: `${renew} ${setup}` },
    "not-set-up": { status: 403, title: invalidTitle, advice: setup },
  }[kind];
  return noticePage(site, { status, title, headers: NO_REFERRER }, <NoticePanel title={title}>{advice}</NoticePanel>);
}

async function open(id: number, token: string): Promise<Preview> {
  const { secret } = settings();
  const verdict = secret ? checkPreviewToken(secret, id, token) : "not-set-up";
  return verdict === "ok" ? readPreview(id, token) : { kind: verdict };
}

/** Others, such as the plugin when it asks which site is read, run no script and keep no cookie. */
const isBrowser = (headers: Headers): boolean =>
  headers.get("sec-fetch-mode") === "navigate" || Boolean(headers.get("accept")?.includes("html"));

/** The app's scripts can read a page's address, also later from the history. So no page is shown at one with a token. */
function moveToCookie(id: number, token: string): Reply {
  const path = blogPath("preview", String(id));
  const value = token.replace(/[^\w.]/g, "_").slice(0, MOST_TOKEN_LENGTH);
  const cookie = privateCookie(COOKIE, value, path, COOKIE_SECONDS);
  return reply(303, { location: path, "set-cookie": cookie, ...PRIVATE, ...NO_REFERRER });
}

export async function preview({ headers }: Request, { searchParams }: URL, id: number): Promise<Reply | undefined> {
  const given = searchParams.get("token");
  if (given !== null && isBrowser(headers)) return moveToCookie(id, given);
  const token = given ?? cookieIn(headers, COOKIE);
  if (token === undefined) return refusal("expired");
  const found = await open(id, token);
  if (found.kind === "missing") return undefined;
  if (found.kind !== "open") return refusal(found.kind);
  const { answer, editUrl, status, losses } = found;
  const head = (
    <>
      {/* The main domain may replace the header. */}
      <meta name="referrer" content="no-referrer" />
      {unlistedHead(`${stringsOf(answer.view.site).preview.title}: ${answer.view.post.title}`, answer.view.site)}
    </>
  );
  await noteShown(answer);
  return privatePage(
    200,
    <PostPage view={answer.view} head={head} preview={{ editUrl, status, losses }} />,
    NO_REFERRER,
  );
}
