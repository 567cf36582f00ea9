// What may stay of a form.
import type { Element } from "hast";
import { type Schema, sanitize } from "hast-util-sanitize";
import { tidyUrl } from "../sanitise";
import { words } from "../schema";
import { attribute, element, elementsOf, replaceElements } from "../tree";

const FIELD = words("name required disabled readOnly placeholder autoComplete minLength maxLength ariaLabel");
/** No password, which a post has no business asking for, and no button that only a script could hear. */
const TYPES = words("text email tel url number range date time month week checkbox radio file hidden submit");

const SCHEMA: Schema = {
  tagNames: words(`
    label input textarea select option optgroup button fieldset legend p div span br a b strong i em small h2 h3 h4`),
  strip: words("script style template iframe svg math noscript"),
  attributes: {
    "*": words("id hidden dir lang"),
    a: ["href"],
    label: ["htmlFor"],
    input: [...FIELD, ...words("type value checked min max step accept multiple")],
    textarea: [...FIELD, "rows"],
    select: [...FIELD, "multiple"],
    option: words("value selected disabled"),
    optgroup: ["label"],
    button: ["name", "value"],
  },
  protocols: { href: words("http https mailto tel") },
  required: {},
  clobber: [],
};

export const fieldsOf = (form: Element): Element[] => elementsOf(form, "input", "textarea", "select");

/** Of a Contact Form 7 form. */
export function contactFormId(form: Element): string | undefined {
  const field = elementsOf(form, "input").find((input) => attribute(input, "name") === "_wpcf7");
  return field && /^\d{1,15}$/.exec(attribute(field, "value"))?.[0];
}

/** Not WordPress's search, login or comment form, nor a menu or a lone button. */
export function asksForWords(form: Element): boolean {
  const fields = fieldsOf(form);
  const isOfWordPress = (field: Element): boolean =>
    /^(?:s|comment_post_ID)$/.test(attribute(field, "name")) || /^(?:password|search)$/.test(attribute(field, "type"));
  const isFilledIn = (field: Element): boolean =>
    field.tagName === "select"
      ? attribute(form, "method").toLowerCase() === "post"
      : !/^(?:hidden|submit|button|image)$/.test(attribute(field, "type"));
  return fields.some(isFilledIn) && !fields.some(isOfWordPress);
}

/** A trap for robots, or a message that a script would show. */
export const isOutOfSight = (node: Element): boolean =>
  /display:\s*none|visibility:\s*hidden|(?:left|top):\s*-\d{3}|clip:\s*rect|opacity:\s*0(?![.\d])/i.test(
    attribute(node, "style"),
  );

function prepare(node: Element): Element[] | undefined {
  const { properties, tagName } = node;
  const type = attribute(node, "type").toLowerCase();
  if (tagName === "input" && !TYPES.includes(type || "text")) return [];
  if (tagName === "button" && type && type !== "submit") return [];
  if (tagName === "input") properties.type = type || "text";
  if (isOutOfSight(node)) properties.hidden = true;
  // Contact Form 7 leaves this to its script.
  if (attribute(node, "ariaRequired") === "true") properties.required = true;
  // Nothing here may take a name that the page uses.
  for (const key of ["id", "htmlFor"]) if (properties[key]) properties[key] = `wp-field-${attribute(node, key)}`;
  if (properties.href) properties.href = tidyUrl(attribute(node, "href"));
  if (/^(?:li|tr|td|th|ul|ol|h[156])$/.test(tagName)) node.tagName = "div";
  return undefined;
}

export function cleanForm(form: Element): Element {
  const action = contactFormId(form) ? undefined : new URL(attribute(form, "action"), "https://a").href;
  replaceElements(form, prepare);
  const { children } = sanitize(element("div", {}, form.children), SCHEMA) as Element;
  const hasFiles = fieldsOf(form).some((field) => field.properties.type === "file");
  const method = action && attribute(form, "method").toLowerCase() !== "post" ? "get" : "post";
  const encType = hasFiles ? "multipart/form-data" : undefined;
  return element("form", { className: ["wp-form"], method, action, encType }, children);
}
