// The captchas of Contact Form 7 and its add-ons. Each works only with its provider's script.
import type { Element } from "hast";
import { attribute, element, elementsOf, hasClass, hasClassLike, text } from "../tree";
import { dataOf, isAllowed } from "./providers";

const GOOGLE = ["https://www.google.com", "https://www.gstatic.com"];
/** By the class of the element that the script draws in. It adds a field to the form, named `<class>-response`. */
const WIDGETS: Record<string, { script: string; origins: string[] }> = {
  "cf-turnstile": {
    script: "https://challenges.cloudflare.com/turnstile/v0/api.js",
    origins: ["https://challenges.cloudflare.com"],
  },
  "g-recaptcha": { script: "https://www.google.com/recaptcha/api.js", origins: GOOGLE },
  "h-captcha": {
    script: "https://js.hcaptcha.com/1/api.js",
    origins: ["https://js.hcaptcha.com", "https://newassets.hcaptcha.com"],
  },
};

/** reCAPTCHA 3 has no widget: a script fills in this field. Its key is in WordPress's page, not in the form. */
export const RECAPTCHA_FIELD = "_wpcf7_recaptcha_response";

/** If Google does not answer, the form goes without a token, and comes back with a link to WordPress. */
const ASK_FOR_TOKEN = `(s=>{const f=s.closest("form"),send=t=>{f.elements.${RECAPTCHA_FIELD}.value=t;HTMLFormElement.prototype.submit.call(f)};f.addEventListener("submit",e=>{e.preventDefault();new Promise((ok,no)=>{setTimeout(no,1e4);grecaptcha.ready(()=>grecaptcha.execute(s.dataset.key,{action:"contactform"}).then(ok,no))}).then(send,()=>send(""))})})(document.currentScript)`;

const widgetOf = (node: Element): string | undefined =>
  Object.keys(WIDGETS).find((name) => hasClass(node, name) && node.properties.dataSitekey);

/** Also a picture to copy, which is good for one reader only. A quiz is none, whatever it is called. */
function isCaptcha(node: Element): boolean {
  if (node.properties.dataSitekey) return true;
  if (node.tagName === "img") return hasClassLike(node, /captcha/i);
  const name = attribute(node, "type") === "hidden" ? attribute(node, "name") : "";
  return /captcha|turnstile/i.test(name) && !name.startsWith("_wpcf7_quiz");
}

export interface Captcha {
  /** What the site must allow. None, if the blog cannot run it at all. */
  origins: string[];
  /** The element that a provider draws in, if one does, and its clean copy with the script. */
  widget?: { node: Element; parts: Element[] };
}

export function captchaOf(form: Element): Captcha | undefined {
  const signs = elementsOf(form).filter(isCaptcha);
  for (const node of signs) {
    const name = widgetOf(node) ?? "";
    const { script, origins } = WIDGETS[name] ?? {};
    // An invisible one waits for a call from its add-on's own script.
    if (!origins || attribute(node, "dataSize") === "invisible") continue;
    const settings = Object.entries(dataOf(node)).filter(([key]) => !/callback/i.test(key));
    const mount = element("div", { ...Object.fromEntries(settings), className: [name, "bz-app"] });
    return {
      origins,
      widget: { node, parts: [element("div", {}, [mount]), element("script", { src: script, async: true })] },
    };
  }
  if (signs.length === 0) return undefined;
  return { origins: signs.every((node) => attribute(node, "name") === RECAPTCHA_FIELD) ? GOOGLE : [] };
}

export const canRun = ({ origins }: Captcha, allow: readonly string[]): boolean =>
  origins.length > 0 && origins.every((origin) => isAllowed(origin, allow));

export const mayRunRecaptcha = (allow: readonly string[]): boolean => canRun({ origins: GOOGLE }, allow);

export const recaptchaScripts = (key: string): Element[] => [
  element("script", { src: `https://www.google.com/recaptcha/api.js?render=${key}`, async: true }),
  element("script", { dataKey: key }, [text(ASK_FOR_TOKEN)]),
];

/** The fields that hold a captcha's token, which is new each time. */
export const tokenFields = (form: Element): string[] =>
  elementsOf(form).flatMap((node) => {
    const widget = widgetOf(node);
    if (widget) return attribute(node, "dataResponseFieldName") || `${widget}-response`;
    return attribute(node, "name") === RECAPTCHA_FIELD ? RECAPTCHA_FIELD : [];
  });
