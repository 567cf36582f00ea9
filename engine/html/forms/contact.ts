// A Contact Form 7 form, made to work without that plugin's script.
import type { Element } from "hast";
import { LIMITS } from "../../model/limits";
import { attribute, element, elementsOf, hasClass, replaceElements, text } from "../tree";
import { canRun, captchaOf, RECAPTCHA_FIELD, recaptchaScripts } from "./captcha";
import { cleanForm, fieldsOf } from "./form";

/** What a form needs to know of the post that it is in. */
export interface FormOptions {
  formAction?: string;
  /** The post on WordPress, for a form that works only there. */
  ownPage?: { href: string; title: string };
  recaptchaKey?: string;
  /** With `{file}` for the file's name. */
  fileTooLarge?: string;
}

/** A host may refuse a large request before the zone sees it, so the browser is the first to tell. */
const CHECK_FILES = `(s=>{const f=s.closest("form");f.addEventListener("change",()=>{let n=0;for(const i of f.querySelectorAll("[type=file]")){const big=[...i.files].find(e=>(n+=e.size)>${LIMITS.uploadBytes});i.setCustomValidity(big?s.dataset.message.replace("{file}",()=>big.name):"");if(big){s.previousSibling.hidden=false;i.reportValidity()}}})})(document.currentScript)`;

const WIDGET_PLACE = "captcha-place";

/** Gives an empty form if it cannot work on the blog. */
export function cleanContactForm(form: Element, allow: readonly string[]): Element {
  const captcha = captchaOf(form);
  const takesPayment = elementsOf(form).some((node) => hasClass(node, "wpcf7-stripe"));
  if (takesPayment || (captcha && !canRun(captcha, allow))) return element("form");
  replaceElements(form, (node, ancestors) => {
    if (node === captcha?.widget?.node) return [element("div", { id: WIDGET_PLACE })];
    if (hasClass(node, "wpcf7-character-count", "wpcf7-response-output")) return [];
    if (node.properties.type === "checkbox" && ancestors.some((each) => hasClass(each, "wpcf7-exclusive-checkbox")))
      node.properties.type = "radio";
    return undefined;
  });
  const clean = cleanForm(form);
  replaceElements(clean, (node) => (attribute(node, "id").endsWith(WIDGET_PLACE) ? captcha?.widget?.parts : undefined));
  return clean;
}

export function renderContactForm(form: Element, options: FormOptions): Element[] {
  const { formAction, ownPage, recaptchaKey, fileTooLarge } = options;
  const fields = fieldsOf(form);
  const needsKey = fields.some((field) => attribute(field, "name") === RECAPTCHA_FIELD);
  const link = (properties = {}): Element[] =>
    ownPage ? [element("p", properties, [element("a", { href: ownPage.href }, [text(ownPage.title)])])] : [];
  if (fields.length === 0 || (formAction ? needsKey && !recaptchaKey : ownPage)) return link();
  form.properties.action = formAction;
  if (needsKey && recaptchaKey) form.children.push(...recaptchaScripts(recaptchaKey));
  if (form.properties.encType && fileTooLarge)
    form.children.push(
      ...link({ hidden: true }),
      element("script", { dataMessage: fileTooLarge }, [text(CHECK_FILES)]),
    );
  return [form];
}
