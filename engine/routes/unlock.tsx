// A protected post's own URL shows everyone the form. A reader who has unlocked it reads it at a private URL.
import { stringsOf } from "../config";
import { unlock } from "../content/unlock";
import { noteShown } from "../images/sources";
import { RATES } from "../model/limits";
import { blogPath, unlockedPath } from "../model/urls";
import type { PostLink } from "../model/views";
import { PasswordPanel, PostPage } from "../ui";
import { isWordPressError } from "../wordpress/transport/errors";
import { readForm, retryHeader, seeOther } from "./forms/form";
import { tryPassword } from "./forms/password";
import { cookieWith, passwordInCookie } from "./forms/unlock-cookie";
import { noticePage, siteAt, unlistedHead } from "./notices";
import { PRIVATE, privatePage, type Reply, reply } from "./replies";

const STATUSES = { wrong: 403, tooMany: 429, unavailable: 503 };

/** Someone opened the form's address again, from their history. */
export const backToBlog = (): Reply => seeOther(blogPath());

function formAgain(post: PostLink, reason: keyof typeof STATUSES): Reply {
  const site = siteAt(post.path);
  const { password } = stringsOf(site);
  const status = STATUSES[reason];
  const headers = retryHeader(status, reason === "tooMany" ? RATES.wrongPasswordsByReader.seconds : undefined);
  return noticePage(
    site,
    { status, title: password.title, path: post.path, headers },
    <PasswordPanel post={post} error={password[reason]} />,
  );
}

export async function postPassword(request: Request): Promise<Reply | undefined> {
  const form = await readForm(request);
  if ("status" in form) return form;
  const { id } = form.post;
  // WordPress trims a password when it is set, and phones add a space after a word.
  const password = (form.fields.get("password") ?? "").trim();
  try {
    const result = await tryPassword(id, password, request.headers);
    if (result.kind === "missing") return undefined;
    if (result.kind === "limited") return formAgain(form.post, "tooMany");
    if (result.kind === "wrong") return formAgain(result.link, "wrong");
    if (result.kind === "public") return seeOther(result.link.path);
    return seeOther(unlockedPath(id), { "set-cookie": await cookieWith(request.headers, id, password) });
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    return formAgain(form.post, "unavailable");
  }
}

/** What the locked page asks as it loads. A browser that is told 204 stays where it is. */
async function checkUnlocked(id: number, password: string | undefined): Promise<Reply> {
  const result = password ? await unlock(id, password).catch(() => undefined) : undefined;
  return result?.kind === "open" ? seeOther(unlockedPath(id)) : reply(204, PRIVATE);
}

export async function unlockedPost({ headers, url }: Request, id: number): Promise<Reply | undefined> {
  // Only the zone can seal a password, so this is no guess, and others' guesses do not lock the reader out.
  const password = await passwordInCookie(headers, id);
  if (new URL(url).searchParams.has("check")) return checkUnlocked(id, password);
  const result = await unlock(id, password ?? "");
  if (result.kind === "missing") return undefined;
  if (result.kind !== "open") return reply(307, { location: result.link.path, ...PRIVATE });
  const { view } = await result.read();
  await noteShown(view);
  return privatePage(200, <PostPage view={view} head={unlistedHead(view.post.title, view.site, view.post.path)} />);
}
