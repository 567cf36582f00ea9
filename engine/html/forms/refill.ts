// A post's Contact Form 7 form, shown again as the reader filled it in.
import type { Element } from "hast";
import { parseHtml } from "../parse";
import { attribute, element, elementsOf, replaceElements, serialise, text, textOf } from "../tree";
import { tokenFields } from "./captcha";
import { contactFormId, fieldsOf } from "./form";

export const findContactForm = (html: string, id: string): Element | undefined =>
  elementsOf(parseHtml(html).tree, "form").find((form) => contactFormId(form) === id);

/** What the form itself could have sent. */
export function ownFields(form: Element, sent: FormData): FormData {
  const names = new Set([...fieldsOf(form).map((field) => attribute(field, "name")), ...tokenFields(form)]);
  const fields = new FormData();
  for (const [name, value] of sent) {
    if (names.has(name) && (typeof value === "string" || value.size > 0)) fields.append(name, value);
  }
  return fields;
}

export const AGAIN_FIELD = "_blogzone_again";

/** Makes the form one that sends a second copy, and says so on its button. */
export function offerAgain(form: Element, label: string, token: string): void {
  replaceElements(form, (node) =>
    node.tagName === "button" || node.properties.type === "submit" ? [element("button", {}, [text(label)])] : undefined,
  );
  form.children.push(element("input", { type: "hidden", name: AGAIN_FIELD, value: token }));
}

const isChoice = (field: Element): boolean => /^(?:checkbox|radio)$/.test(attribute(field, "type"));

function refillField(field: Element, sent: FormData): void {
  const values = sent.getAll(attribute(field, "name")).filter((value) => typeof value === "string");
  const { properties, tagName } = field;
  if (tagName === "textarea") field.children = [text(values[0] ?? "")];
  else if (tagName === "select") {
    for (const option of elementsOf(field, "option")) {
      option.properties.selected = values.includes(String(option.properties.value ?? textOf(option)));
    }
  } else if (isChoice(field)) {
    properties.checked = values.includes(String(properties.value ?? "on"));
  } else if (properties.type !== "submit" && properties.type !== "file")
    properties.value = values[0] ?? properties.value;
}

/** `faults` has a message for each field that was refused, by its name. */
export function refill(form: Element, sent: FormData, faults: Map<string, string>): string {
  const nameOf = (field: Element): string => attribute(field, "name").replace(/\[\]$/, "");
  const fields = fieldsOf(form).filter((field) => nameOf(field) !== AGAIN_FIELD);
  for (const field of fields) {
    refillField(field, sent);
    if (faults.has(nameOf(field)))
      Object.assign(field.properties, { ariaInvalid: "true", ariaDescribedBy: `wp-fault-${nameOf(field)}` });
  }
  const last = new Map(fields.map((field) => [nameOf(field), field]));
  const anchors = new Map<Element, string>();
  replaceElements(form, (node, ancestors) => {
    // After the last of a group of choices, and after its label.
    const label =
      isChoice(node) && ancestors[ancestors.findLastIndex(({ tagName }) => !/^(?:span|label)$/.test(tagName)) + 1];
    if (last.get(nameOf(node)) === node) anchors.set(label || node, nameOf(node));
    const name = anchors.get(node) ?? "";
    const message = faults.get(name);
    return message
      ? [node, element("strong", { className: ["wp-fault"], id: `wp-fault-${name}` }, [text(message)])]
      : undefined;
  });
  return serialise({ type: "root", children: [form] });
}
