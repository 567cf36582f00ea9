// What the forms in a post need to know of it.
import { config, stringsOf } from "../config";
import { mayRunRecaptcha, RECAPTCHA_FIELD } from "../html/forms/captcha";
import type { FormOptions } from "../html/forms/contact";
import type { Site } from "../model/content";
import { UPLOAD_MEGABYTES } from "../model/limits";
import { contactPath } from "../model/urls";
import { ownPageLink } from "../wordpress/own-page";
import type { RestIndex } from "../wordpress/schemas";
import { optionalPart } from "./fallback";
import { askOwnPage } from "./front-end";

export type { FormOptions };

/** `html` is the post's text, and `link` its address on WordPress. Only a form with reCAPTCHA costs a request. */
export async function readFormOptions(
  { html, link, path }: { html: string; link: string; path: string },
  site: Site,
  index: RestIndex,
): Promise<FormOptions> {
  const { contact } = stringsOf(site);
  const needsKey = html.includes(RECAPTCHA_FIELD) && mayRunRecaptcha(config().allow);
  const page = needsKey ? await optionalPart(askOwnPage(link, index), undefined) : undefined;
  const href = ownPageLink(link);
  return {
    formAction: contactPath(path),
    ownPage: href ? { href, title: contact.ownPage } : undefined,
    recaptchaKey: /(?:recaptcha\/api\.js\?render=|wpcf7_recaptcha\s*=\s*\{\s*"sitekey":\s*")([\w-]+)/.exec(
      page ?? "",
    )?.[1],
    fileTooLarge: contact.fileTooLarge("{file}", UPLOAD_MEGABYTES),
  };
}
