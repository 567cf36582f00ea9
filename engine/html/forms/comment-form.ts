// Reads the comment form on a post's own page as a person would: plugins rename its fields, and add traps and questions.
import type { Element } from "hast";
import type { Question } from "../../model/discussion";
import { parseHtml } from "../parse";
import { attribute, descend, elementsOf, foldSpace, hasClass, labelOf, textOf } from "../tree";
import { isOutOfSight } from "./form";

export type Role = "comment" | "author" | "email" | "url";

export interface OwnForm {
  action: string;
  /** What a browser would send if nothing were typed. */
  fields: [name: string, value: string][];
  /** Of the field for each thing that a reader types. */
  names: Partial<Record<Role, string>>;
  questions: Question[];
}

interface Field {
  node: Element;
  name: string;
  type: string;
  ancestors: Element[];
  isSeen: boolean;
}

const AUTOCOMPLETE: Record<Role, string> = { comment: "comment", author: "name", email: "email", url: "url" };

/** Each is parsed alone, since a page with many comments is past the parser's limits. */
function formsWith(html: string, word: string): Element[] {
  const sources = html.split(/(?=<form[\s>])/i).filter((source) => /^<form/i.test(source) && source.includes(word));
  return sources.flatMap((source) => elementsOf(parseHtml(source).tree, "form"));
}

const isConcealed = (node: Element): boolean =>
  isOutOfSight(node) ||
  Boolean(node.properties.hidden) ||
  attribute(node, "ariaHidden") === "true" ||
  attribute(node, "tabIndex") === "-1";

function fieldsIn(form: Element): Field[] {
  const fields: Field[] = [];
  descend<Element[]>(form, [], (node, ancestors) => {
    const [name, { tagName }] = [attribute(node, "name"), node];
    if (name && !node.properties.disabled && /^(?:input|textarea|select|button)$/.test(tagName)) {
      const type = attribute(node, "type").toLowerCase() || { input: "text", button: "submit" }[tagName] || tagName;
      fields.push({
        node,
        name,
        type,
        ancestors,
        isSeen: type !== "hidden" && ![node, ...ancestors].some(isConcealed),
      });
    }
    return [...ancestors, node];
  });
  return fields.filter(({ type }) => !/^(?:button|reset|image|file)$/.test(type));
}

const isRequired = ({ node }: Field): boolean =>
  Boolean(node.properties.required) || attribute(node, "ariaRequired") === "true";
const isChoice = ({ type }: Field): boolean => type === "checkbox" || type === "radio";
const valueIn = (node: Element, otherwise: string): string => String(node.properties.value ?? otherwise);
const toChoice = (option: Element) => ({ value: valueIn(option, labelOf(option)), label: labelOf(option) });

function untouched(field: Field): string[] {
  const { node, type } = field;
  if (isChoice(field)) return node.properties.checked ? [valueIn(node, "on")] : [];
  if (type === "textarea") return [textOf(node)];
  if (type !== "select") return [valueIn(node, "")];
  const options = elementsOf(node, "option");
  const chosen = options.filter(({ properties }) => properties.selected);
  const sent = node.properties.multiple ? chosen : [...chosen, ...options].slice(0, 1);
  return sent.map((option) => toChoice(option).value);
}

/** A trap may have the usual name, so a field that is seen comes first, and then the one with most of the usual signs. */
function fieldFor(role: Role, fields: Field[]): Field | undefined {
  const kind = role === "comment" ? /^textarea$/ : /^(?:text|email|url)$/;
  const signs = ({ node, name, type, ancestors }: Field): number =>
    [
      type === role || type === "textarea",
      name === role,
      attribute(node, "id") === role,
      attribute(node, "autoComplete") === AUTOCOMPLETE[role],
      ancestors.some((each) => hasClass(each, `comment-form-${role}`)),
    ].filter(Boolean).length;
  const rank = (field: Field): number => (field.isSeen ? 100 : 0) + (isRequired(field) ? 10 : 0) + signs(field);
  // Some themes fold the fields away until the reader begins. A hidden website field is always a trap.
  const candidates = fields.filter(
    (field) => kind.test(field.type) && signs(field) && (field.isSeen || role !== "url"),
  );
  const likely = candidates.filter((field) => field.type !== "textarea" || signs(field) > 1);
  const seen = (list: Field[]): Field[] => list.filter(({ isSeen }) => isSeen);
  return [seen(likely), candidates].find(({ length }) => length)?.toSorted((a, b) => rank(b) - rank(a))[0];
}

function wordsOf(node: Element): string {
  const own = node.children.map((child) => {
    if (child.type !== "element") return textOf(child);
    return /^(?:script|style|select|textarea)$/.test(child.tagName) ? "" : wordsOf(child);
  });
  return own.join("");
}

function labelFor({ node, ancestors }: Field, form: Element): string {
  const id = attribute(node, "id");
  const label =
    elementsOf(form, "label").find((each) => id && attribute(each, "htmlFor") === id) ??
    ancestors.findLast((each) => wordsOf(each).trim());
  return foldSpace(label ? wordsOf(label) : attribute(node, "ariaLabel") || attribute(node, "placeholder"));
}

/** A form may mark what it requires by a star alone, and have a wrong answer filled in to catch robots. */
function isQuestion(field: Field, form: Element): boolean {
  const isChosen = (isChoice(field) || field.type === "select") && untouched(field).some(Boolean);
  if (!field.isSeen || field.type === "submit" || field.node.properties.readOnly || isChosen) return false;
  return isRequired(field) || labelFor(field, form).endsWith("*");
}

function toQuestion(field: Field, fields: Field[], form: Element): Question {
  const { node, name, type, ancestors } = field;
  const label = labelFor(field, form) || name;
  if (type === "checkbox") return { name, label, tick: valueIn(node, "on") };
  if (type === "select") return { name, label, choices: elementsOf(node, "option").map(toChoice) };
  if (type !== "radio") return { name, label };
  const group = fields.filter((each) => each.name === name);
  const choices = group.map((each) => ({ value: valueIn(each.node, "on"), label: labelFor(each, form) }));
  const around = ancestors.findLast((each) => group.every((other) => other.ancestors.includes(each)));
  const [legend] = around ? elementsOf(around, "legend", "label") : [];
  return { name, label: legend ? labelOf(legend) : name, choices };
}

function toOwnForm(form: Element, fields: Field[]): OwnForm {
  const submit = fields.find(({ type }) => type === "submit");
  const sent = fields.filter((field) => field.type !== "submit" || field === submit);
  return {
    action: attribute(form, "action"),
    fields: sent.flatMap((field) => untouched(field).map((value): [string, string] => [field.name, value])),
    names: {},
    questions: [],
  };
}

export function findCommentForm(html: string, post: number): OwnForm | undefined {
  for (const form of formsWith(html, "comment_post_ID")) {
    const fields = fieldsIn(form);
    if (!fields.some(({ name, node }) => name === "comment_post_ID" && valueIn(node, "") === String(post))) continue;
    const own = toOwnForm(form, fields);
    let others = fields;
    for (const role of ["comment", "email", "url", "author"] as const) {
      const field = fieldFor(role, others);
      own.names[role] = field?.name;
      others = others.filter((each) => each !== field);
    }
    if (!own.names.comment) continue;
    const open = others.filter((field) => isQuestion(field, form));
    own.questions = [...new Map(open.map((field) => [field.name, toQuestion(field, fields, form)])).values()];
    return own;
  }
  return undefined;
}

/** The form that a protected post has in place of its text. */
export function findPasswordForm(html: string): OwnForm | undefined {
  const [form] = formsWith(html, "post_password");
  return form && toOwnForm(form, fieldsIn(form));
}
