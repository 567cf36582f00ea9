// Scripts from hosts that the site allows. Code that an editor wrote never runs, whatever is allowed.
import type { Element, Properties, Root } from "hast";
import { attribute, childElements, classesOf, element, elementsOf, type Parent, text, textOf } from "../tree";

const HUBSPOT_CALL = /hbspt\.forms\.create\(\s*\{(.{0,2000})/s;
const HUBSPOT_OPTIONS = /\b(portalId|formId|region)["']?\s*:\s*["']?([\w-]{1,64})/g;

/** `allow` is as in a Content-Security-Policy. */
export function isAllowed(address: string, allow: readonly string[]): boolean {
  const url = /^(?:https?:)?\/\//i.test(address) ? URL.parse(address, "https://a") : null;
  if (!url || url.username || url.password) return false;
  return allow.some((origin) => {
    const [scheme = "", domain] = origin.split("*");
    return domain ? url.origin.startsWith(scheme) && url.origin.endsWith(domain) : url.origin === origin;
  });
}

/** A provider reads its settings from these. The blog's own script reads `data-bz-`. */
export const dataOf = ({ properties }: Element): Properties =>
  Object.fromEntries(Object.entries(properties).filter(([name]) => /^data(?!Bz)[A-Z]\w*$/.test(name)));

const isMount = (node?: Element): node is Element =>
  node?.tagName === "div" && elementsOf(node).length === 0 && Object.keys(dataOf(node)).length > 0;

function cleanMount(node: Element): Element {
  const className = classesOf(node).filter((name) => /^(?!bz|wp-)[\w-]{1,80}$/.test(name));
  const height = /(?:^|;)\s*(?:min-)?height:\s*(\d{1,4}px)/.exec(attribute(node, "style"))?.[1];
  return element("div", { ...dataOf(node), className, style: height && `height:${height}` });
}

/** HubSpot's older embed is a call in the post. It is written anew from the three values that name a form. */
function hubspotCall(node?: Element): Element | undefined {
  const options = node?.tagName === "script" && HUBSPOT_CALL.exec(textOf(node))?.[1];
  if (!options) return undefined;
  const values = Object.fromEntries([...options.matchAll(HUBSPOT_OPTIONS)].map(([, key, value]) => [key, value]));
  return element("script", {}, [text(`hbspt.forms.create(${JSON.stringify(values)})`)]);
}

/** Gives `placeFor` each allowed script, together with the empty element beside it that it draws in. */
export function takeScripts(
  tree: Root,
  allow: readonly string[],
  placeFor: (node: Element) => Element[] | undefined,
): void {
  const parents: Parent[] = [tree, ...elementsOf(tree)];
  for (const parent of parents) {
    // WordPress puts a line break between two scripts.
    const siblings = childElements(parent).filter(({ tagName }) => tagName !== "br");
    const replaced = new Map<unknown, Element[]>();
    for (const [at, node] of siblings.entries()) {
      if (node.tagName !== "script" || !isAllowed(attribute(node, "src"), allow)) continue;
      const [before, after] = [siblings[at - 1], siblings[at + 1]];
      const mount = [after, before].filter((each) => !replaced.has(each)).find(isMount);
      const call = hubspotCall(after);
      const { async, defer } = node.properties;
      const type = attribute(node, "type") === "module" ? "module" : undefined;
      const src = new URL(attribute(node, "src"), "https://a").href;
      const parts = [mount && cleanMount(mount), element("script", { ...dataOf(node), src, type, async, defer }), call];
      // The blog's styles stop at `bz-app`, so the provider's own hold.
      const place = placeFor(
        element(
          "div",
          { className: ["wp-provider", "bz-app"] },
          parts.filter((part) => part !== undefined),
        ),
      );
      if (!place) break;
      replaced.set(node, place);
      for (const taken of [mount, call && after]) if (taken) replaced.set(taken, []);
    }
    if (replaced.size > 0)
      parent.children = parent.children.flatMap((node) => replaced.get(node) ?? [node]) as Element[];
  }
}
