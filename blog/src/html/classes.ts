import type { Element } from "hast";
import { classesOf } from "./tree";

/** WordPress's vocabulary, which content.css styles. No Tailwind utility and no class of the theme looks like this. */
const FROM_WORDPRESS =
  /^(?:(?:wp|has|is|are|blocks-gallery|gallery)-.+|align(?:left|right|center|wide|full|none)|gallery|screen-reader-text)$/;

/** Any other class gets a prefix: a site can still style it, and it cannot pick up the page's rules. */
export function cleanClasses(node: Element): void {
  const names = classesOf(node)
    .filter((name) => /^[\w-]{1,80}$/.test(name))
    .map((name) => (FROM_WORDPRESS.test(name) ? name : `wp-x-${name}`));
  node.properties.className = names.length > 0 ? [...new Set(names)] : undefined;
}
