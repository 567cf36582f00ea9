// Where a post's Contact Form 7 form goes.
import { createHash, randomUUID } from "node:crypto";
import { settings, stringsOf } from "../config";
import { findById } from "../content/by-id";
import { readPost } from "../content/posts";
import { unlock } from "../content/unlock";
import { isSameOrigin, readerAddress } from "../guards/reader";
import { tokenFields } from "../html/forms/captcha";
import { AGAIN_FIELD, findContactForm, offerAgain, ownFields, refill } from "../html/forms/refill";
import type { Strings } from "../i18n";
import { log } from "../log";
import type { Post } from "../model/content";
import { LIMITS, UPLOAD_MEGABYTES } from "../model/limits";
import { blogPath } from "../model/urls";
import { doOnce } from "../store/agreements";
import { ContactPanel, NoticePanel } from "../ui";
import { ownPageLink } from "../wordpress/own-page";
import { type Outcome, sendContactForm } from "../wordpress/plugins/contact-form-7";
import { mayHaveArrived } from "../wordpress/send-form";
import { isWordPressError } from "../wordpress/transport/errors";
import { refuse, retryHeader } from "./forms/form";
import { isWithinRates } from "./forms/rates";
import { passwordInCookie } from "./forms/unlock-cookie";
import { readUpload } from "./forms/upload";
import { noticePage, siteAt } from "./notices";
import type { Reply } from "./replies";

type Words = Strings["contact"];

interface Result extends Outcome {
  /** WordPress had the form, and did not say what became of it. */
  isUnsure?: boolean;
  ownPage?: string;
}

const failure = (status: number, message: string): Result => ({ status, message, faults: [] });

async function digestOf(sender: string, fields: FormData, ignored: string[]): Promise<string> {
  const hash = createHash("sha256").update(sender);
  for (const [name, value] of fields) {
    if (ignored.includes(name)) continue;
    hash.update(JSON.stringify([name, value]));
    if (typeof value !== "string") hash.update(new Uint8Array(await value.arrayBuffer()));
  }
  return hash.digest("base64url");
}

async function send(id: string, post: number, fields: FormData, headers: Headers, text: Words): Promise<Result> {
  const address = readerAddress(headers);
  if (!(await isWithinRates(address))) return failure(429, text.tooMany);
  let page: string | undefined;
  try {
    page = (await findById(post))?.card.link ?? "";
    const outcome = await sendContactForm(id, post, fields, {
      address,
      userAgent: headers.get("user-agent") ?? "",
      page,
    });
    if (outcome.status === 503)
      log(`WordPress could not send the mail of contact form ${id}. Check its mail settings.`);
    // A spam filter may need a script that only WordPress's page has.
    return { ...outcome, ownPage: outcome.status === 403 ? ownPageLink(page) : undefined };
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    const isUnsure = page !== undefined && mayHaveArrived(error);
    log(`Contact form ${id} ${isUnsure ? "may not have been" : "was not"} sent: ${error.message}`);
    const { status = 0 } = error.details;
    const files = [...fields.values()].flatMap((value) => (typeof value === "string" ? [] : value.name));
    if (status === 413 && files.length) return failure(413, text.filesRefused(files.join(", ")));
    // Waiting does not get a form past a firewall or a closed API.
    if (page && status >= 400 && status < 429) return { ...failure(403, text.refused), ownPage: ownPageLink(page) };
    return { ...failure(503, isUnsure ? text.unsure : text.unavailable), isUnsure };
  }
}

async function refuseFile(name: string, post: number, text: Words): Promise<Result> {
  const found = await findById(post).catch(() => undefined);
  return { ...failure(413, text.fileTooLarge(name, UPLOAD_MEGABYTES)), ownPage: ownPageLink(found?.card.link ?? "") };
}

/** Only a form that the blog shows to this reader can be sent through it. A post that stays locked has no body. */
async function postAsShown(from: string, headers: Headers): Promise<Post | undefined> {
  const post = await readPost(from);
  const password = post && !post.body && (await passwordInCookie(headers, post.id));
  const result = password ? await unlock(post.id, password) : undefined;
  return result?.kind === "open" ? (await result.read()).view.post : post;
}

/** With no form to put it back in, the reader can still copy their text, or reload to send it again. */
function textAlone(sent: FormData, path: string, status: number, error: (text: Words) => string): Reply {
  const site = siteAt(path);
  const { contact, form } = stringsOf(site);
  const typed = [...sent].flatMap(([name, value]) => (typeof value === "string" && name[0] !== "_" && value) || []);
  return noticePage(
    site,
    { status, title: form.refusedTitle, path, headers: retryHeader(status) },
    <ContactPanel post={{ title: form.refusedTitle, path }} error={error(contact)} form={typed} />,
  );
}

export async function postContactForm(request: Request, { searchParams }: URL): Promise<Reply> {
  const { headers } = request;
  const from = searchParams.get("from") ?? "";
  const path = blogPath(...from.split("/"));
  if (!isSameOrigin(headers, settings().siteUrl)) return refuse("otherOrigin", path);
  const upload = await readUpload(request);
  if (typeof upload === "string") return refuse(upload, path);
  const { fields: sent, tooLarge } = upload;

  let post: Post | undefined;
  try {
    post = await postAsShown(from, headers);
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    return textAlone(sent, path, 503, (text) => text.unavailable);
  }
  if (post && !post.body) return textAlone(sent, path, 403, (text) => text.locked);
  const id = String(sent.get("_wpcf7"));
  const form = post?.body && findContactForm(post.body.html, id);
  if (!post || !form) return textAlone(sent, path, 404, (text) => text.notPublished);

  const site = siteAt(post.path);
  const { contact: text, backToPost } = stringsOf(site);
  const [fields, postId] = [ownFields(form, sent), post.id];
  // A second tap or a reload sends nothing more, even if the first may have failed. Only the button for that does.
  const sender = `${readerAddress(headers)} ${postId} ${sent.get(AGAIN_FIELD)}`;
  const { status, message, faults, isUnsure, ownPage } = tooLarge
    ? await refuseFile(tooLarge, postId, text)
    : await doOnce(
        `contact:${await digestOf(sender, fields, tokenFields(form))}`,
        () => send(id, postId, fields, headers, text),
        { seconds: LIMITS.sameFormSeconds, isFinal: (result) => result.status === 200 || Boolean(result.isUnsure) },
      );
  const notice = { status, title: post.title, path: post.path };
  if (status === 200) {
    const back = { title: backToPost, path: post.path };
    return noticePage(
      site,
      notice,
      <NoticePanel title={text.sentTitle} action={back}>
        {message}
      </NoticePanel>,
    );
  }
  if (isUnsure) offerAgain(form, text.sendAgain, randomUUID());
  const hadFiles = [...sent.values()].some((value) => typeof value !== "string" && value.size > 0);
  const error = [message || text.refused, ...(hadFiles ? [text.filesAgain] : [])].join(" ");
  return noticePage(
    site,
    { ...notice, headers: isUnsure ? {} : retryHeader(status) },
    <ContactPanel {...{ post, error, ownPage }} form={refill(form, sent, new Map(faults))} />,
  );
}
