// The categories and archives blocks can be a <select> that a script follows. A list that folds needs none.
import type { Root } from "hast";
import { blogPath, taxonomyPath } from "../../model/urls";
import { attribute, decodeEscapes, element, elementsOf, hasClass, labelOf, text } from "../tree";

function hrefOf(parameter: string, value: string): string | undefined {
  if (!value || value === "-1") return undefined;
  if (parameter === "archive-dropdown") return value;
  if (parameter === "cat") return `/?cat=${encodeURIComponent(value)}`;
  if (parameter === "tag") return taxonomyPath(blogPath(), "post_tag", decodeEscapes(value));
  return parameter === "category_name" ? taxonomyPath(blogPath(), "category", decodeEscapes(value)) : undefined;
}

export function repairDropdowns(tree: Root): void {
  for (const block of elementsOf(tree, "div")) {
    if (!hasClass(block, "wp-block-categories-dropdown", "wp-block-archives-dropdown")) continue;
    const [select] = elementsOf(block, "select");
    const [label] = elementsOf(block, "label", "option");
    if (!select || !label) continue;
    const items = elementsOf(select, "option").flatMap((option) => {
      const href = hrefOf(attribute(select, "name"), attribute(option, "value"));
      return href ? [element("li", {}, [element("a", { href }, [text(labelOf(option))])])] : [];
    });
    if (items.length === 0) continue;
    block.tagName = "details";
    block.children = [element("summary", {}, [text(labelOf(label))]), element("ul", {}, items)];
  }
}
