// Which scripts do not run on the blog.
import type { Element } from "hast";
import { attribute, dataOf, foldSpace, hasClassLike, labelOf, textOf } from "../html/tree";
import type { Omission } from "../i18n/losses/causes";
import { parseJson } from "../json";
import { addressesIn, hostOf, pageKey } from "./addresses";
import { closest, named, type Outline } from "./outline";

/** These only dress up the quote or link beside them. */
const DRESSES_QUOTE =
  /(?:^|\.)(?:twitter|x|instagram|tiktok|reddit|redditmedia|imgur|pinterest|tumblr|threads)\.(?:com|net)$|^(?:embed\.bsky\.app|connect\.facebook\.net)$|codepen\.io$/;
const MAKES_FORM =
  /hsforms|hbspt\.forms|mktoforms|\/forms2\b|list-manage|chimpstatic|mailchimp|typeform|jotform|convertkit|wufoo/i;

/** A consent or speed plugin changes the type, and keeps the address in an attribute of its own. */
const sourceOf = (script: Element): string =>
  attribute(script, "src") || (dataOf(script).find(([name]) => /src$/i.test(name))?.[1] ?? "");

const isData = (script: Element): boolean =>
  /json|template|html|math|importmap|speculation/i.test(attribute(script, "type"));

/** Whether the blog has the script, in the page or in a frame that it wrote for it. */
function keptScripts(shown: Outline): (script: Element) => boolean {
  const framed = named(shown, "iframe").map(({ node }) => attribute(node, "srcDoc"));
  const own = named(shown, "script").flatMap(({ node }) => [sourceOf(node), textOf(node)]);
  const all = foldSpace([...framed, ...own].join(" "));
  // HubSpot's call is written anew, round the same id.
  const formId = (script: Element): string | undefined => /formId\W{1,6}([\w-]+)/.exec(textOf(script))?.[1];
  return (script) =>
    all !== "" && all.includes(sourceOf(script).replace(/^https?:|\?.*/gs, "") || formId(script) || labelOf(script));
}

export function lostScripts(
  written: Outline,
  shown: Outline,
  isOwn: (address: string) => boolean,
  isExplained: (node: Element) => boolean,
): Omission[] {
  const isKept = keptScripts(shown);
  const linked = new Set(named(shown, "a").map(({ node }) => pageKey(attribute(node, "href"))));
  const scripts = named(written, "script")
    .filter((spot) => !closest(spot, isExplained))
    .map(({ node }) => node)
    .filter((node) => (sourceOf(node) || /\S/.test(textOf(node))) && !isKept(node));
  const formHost = scripts
    .map(sourceOf)
    .filter((source) => MAKES_FORM.test(source))
    .map(hostOf)[0];

  const dropped = scripts.flatMap((script): Omission[] => {
    const source = sourceOf(script);
    const example = source || textOf(script);
    // The page's head gets it, if it can be read.
    if (attribute(script, "type") === "application/ld+json")
      return parseJson(example) === undefined ? [{ cause: "structured-data", example }] : [];
    if (isData(script)) return [];
    // A loader is a few lines that add the provider's script.
    const loaded = source || addressesIn(example).find((address) => /\.js\b/.test(address)) || "";
    const subject = isOwn(loaded) ? undefined : hostOf(loaded);
    if (MAKES_FORM.test(example)) {
      // The lines that place a form are part of the provider's script beside them.
      return !source && formHost ? [] : [{ cause: subject ? "provider-form" : "form", subject, example }];
    }
    if (!subject) return [{ cause: "script", example }];
    const isLink = DRESSES_QUOTE.test(subject) || linked.has(pageKey(loaded.replace(/\.js\b.*/s, "")));
    return [isLink ? { cause: "embed-as-link", example } : { cause: "provider-script", subject, example }];
  });

  // A link's handler counts the click, and a panel's is judged by its words.
  const handlers = written.spots
    .filter((spot) => spot.node.properties.onClick && !closest(spot, isExplained))
    .filter(({ node }) => !/^[^#j]/.test(attribute(node, "href")))
    .filter(({ node }) => !hasClassLike(node, /accordion|toggle|\btabs?\b/))
    .map(({ node }): Omission => ({ cause: "script", example: `onclick="${attribute(node, "onClick")}"` }));
  return [...dropped, ...handlers];
}
