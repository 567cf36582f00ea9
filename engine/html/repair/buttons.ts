// Builders' buttons. The schema drops <button> and <label> with their words, which is right only for controls.
import type { Element, Root } from "hast";
import { addClass, attribute, descend, firstAttribute, hasClassLike, hasContent, hasWords, nameOf } from "../tree";

const STYLED_AS_BUTTON =
  /^(?:btn|button|(?:elementor|kb|kt|gb|fusion|su|stk|maxbutton)-button|et_pb_button|vc_btn3|uagb-buttons-repeater)$/;
/** It works something that is not here, such as a slider or a lightbox. */
const CONTROL =
  /(?:^|[\s_-])(?:close|copy|prev(?:ious)?|next|arrow|dots?|play|pause|lightbox|slider?|swiper|slick|carousel|submit|search|share|menu|navigation|filter|more|toggle|print)(?:$|[\s_-])/i;

function destinationOf(button: Element): string | undefined {
  const inHandler = /(?:location(?:\.href)?\s?=|(?:open|assign)\()\s?(['"])([^'"]+)\1/.exec(
    attribute(button, "onClick"),
  );
  return inHandler?.[2] ?? firstAttribute(button, "dataHref", "dataUrl", "dataLink", "href");
}

function keepWords(button: Element, inLink: boolean): void {
  const isControl = CONTROL.test(nameOf(button));
  const href = inLink ? undefined : destinationOf(button);
  if (href) Object.assign(button, { tagName: "a", properties: { ...button.properties, href } });
  else if (inLink || !isControl) button.tagName = "span";
  if (href || inLink) addClass(button, "wp-button");
}

export function repairButtons(tree: Root): void {
  descend(tree, { inForm: false, inLink: false }, (node, { inForm, inLink }) => {
    if (node.tagName === "button" && (inLink || !inForm) && hasContent(node)) keepWords(node, inLink);
    if (node.tagName === "label" && !inForm) node.tagName = "span";
    if (node.tagName === "a" && hasClassLike(node, STYLED_AS_BUTTON) && hasWords(node)) addClass(node, "wp-button");
    return { inForm: inForm || node.tagName === "form", inLink: inLink || node.tagName === "a" };
  });
}
