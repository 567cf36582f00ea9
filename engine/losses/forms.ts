// Which forms a reader of the blog cannot fill in.
import type { Element } from "hast";
import { captchaOf } from "../html/forms/captcha";
import { contactFormId } from "../html/forms/form";
import { attribute, elementsOf, hasClassLike, labelOf } from "../html/tree";
import type { Omission } from "../i18n/losses/causes";
import { hostOf } from "./addresses";
import { closest, named, type Outline } from "./outline";

const FIELDS = ["input", "select", "textarea"];
/** The blog has its own search and comments, and no accounts. */
const OF_WORDPRESS =
  /\b(?:wp-block-(?:search|loginout|post-comments-form|query-pagination|(?:categories|archives)-dropdown)|comment-respond|search-?form)$/;

/** Not the copy of some code that a highlighter keeps. */
const takesInput = (field: Element): boolean =>
  attribute(field, "type") !== "hidden" && !field.properties.readOnly && !field.properties.disabled;

const fieldsOf = (node: Element): Element[] =>
  (FIELDS.includes(node.tagName) ? [node] : elementsOf(node, ...FIELDS)).filter(takesInput);

function describe(parts: Element[]): string {
  const all = parts.flatMap((part) => [part, ...elementsOf(part)]);
  const labels = all.filter(({ tagName }) => /^(?:label|legend|button)$/.test(tagName)).map(labelOf);
  const hints = parts.flatMap(fieldsOf).map((field) => attribute(field, "placeholder") || attribute(field, "name"));
  const names = [labels, hints, parts.map(labelOf)].map((each) => each.filter(Boolean)).find(({ length }) => length);
  return names?.slice(0, 6).join(", ") ?? `<${parts[0]?.tagName}>`;
}

/** `explained` are the elements that this accounts for, so that their words and scripts are not reported again. */
export function lostForms(written: Outline, shown: Outline, isOwn: (address: string) => boolean) {
  const nameOf = (field: Element): string => attribute(field, "name");
  const kept = new Set(named(shown, ...FIELDS).map(({ node }) => nameOf(node)));
  const isKept = (node: Element): boolean => fieldsOf(node).some((field) => kept.has(nameOf(field)));
  const isBlock = (node: Element): boolean => hasClassLike(node, OF_WORDPRESS);
  const isForm = (node: Element): boolean => node.tagName === "form" || isBlock(node);
  const outermost = (test: (node: Element) => boolean): Element[] =>
    written.spots
      .filter(({ node, parent }) => test(node) && !closest(parent, isForm) && !isKept(node))
      .map(({ node }) => node);

  const forms = outermost(isForm);
  // A dropdown of pages loses nothing by becoming a list of links.
  const links = new Set(named(shown, "a").map(({ node }) => labelOf(node)));
  const isListed = (form: Element): boolean =>
    isBlock(form) && elementsOf(form, "option").some((option) => links.has(labelOf(option)));
  const omissions = forms
    .filter((form) => !isListed(form))
    .map((form): Omission => {
      const example = describe([form]);
      if (isBlock(form) || attribute(form, "role") === "search") return { cause: "wordpress-block", example };
      const captcha = contactFormId(form) && captchaOf(form);
      if (captcha) return { cause: "captcha", example: [...captcha.origins, example].join(", ") };
      const action = attribute(form, "action");
      const subject = isOwn(action) ? undefined : hostOf(action);
      return { cause: subject ? "provider-form" : "form", subject, example };
    });

  // Fields in no <form>, such as a calculator's, count as one. A lone checkbox may be a stylesheet's switch.
  const fields = outermost(
    (node) =>
      FIELDS.includes(node.tagName) && takesInput(node) && !/^(?:checkbox|radio)$/.test(attribute(node, "type")),
  );
  const loose = fields.length ? [...outermost(({ tagName }) => tagName === "label"), ...fields] : [];
  if (loose.length) omissions.push({ cause: "form", example: describe(loose) });
  return { omissions, explained: new Set([...forms, ...loose]) };
}
