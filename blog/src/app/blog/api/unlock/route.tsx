import { strings } from "@blogzone/theme/strings";
import { fragment, readForm, seeOther } from "../../../../forms/fragment";
import { passwordCookie, tryPassword } from "../../../../forms/password";
import { RATES } from "../../../../model/limits";
import { BLOG_PATH, unlockedPath } from "../../../../model/urls";
import { PasswordPanel } from "../../../../ui";

/** Someone opened the form's address again, from their history. */
export const GET = (): Response => seeOther(BLOG_PATH);

export async function POST(request: Request): Promise<Response> {
  const form = await readForm(request);
  if (form instanceof Response) return form;
  // WordPress trims a password when it is set, and phones add a space after a word.
  const password = (form.fields.get("password") ?? "").trim();
  const result = await tryPassword(form.post, password, request.headers);
  if (result.kind === "missing") return new Response(null, { status: 404 });
  if (result.kind === "public") return seeOther(result.link.path);
  if (result.kind === "open")
    return seeOther(unlockedPath(form.post), { "set-cookie": passwordCookie(form.post, password) });

  const post = result.link;
  const page = { title: strings.password.title, path: post.path };
  if (result.kind === "wrong")
    return fragment({ ...page, status: 403 }, <PasswordPanel post={post} error={strings.password.wrong} />);
  const retryAfter = RATES.wrongPasswordsByReader.seconds;
  return fragment({ ...page, status: 429, retryAfter }, <PasswordPanel post={post} error={strings.password.tooMany} />);
}
