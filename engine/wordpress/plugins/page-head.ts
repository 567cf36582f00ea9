// What one of WordPress's own pages tells search engines, whichever plugins wrote it. It is put in the shape of Yoast's
// head, with text still encoded as there.
import { decode } from "html-entities";
import { DomUtils, parseDocument } from "htmlparser2";
import { type JsonObject, roleOf } from "../../model/seo";
import { distinct, nodesIn } from "./json-ld";

type Tags = [name: string, content: string][];

const MOST_CHARACTERS = 500_000;
const VERIFICATION = /verif|validat/;
/** A comment, an element whose text is not markup, or the head's end. */
const PASSAGE =
  /<!--[\s\S]*?(?:-->|$)|<(script|style|textarea|template)(\s[^<>]*)?>([\s\S]*?)(?:<\/\1\s*>|$)|(<\/head\s*>|<body[\s>])/gi;
const JSON_LD = /\stype\s*=\s*["']?application\/ld(\+|&#x2B;|&#43;)json/i;

/** `head` is the markup before the body, without what may be long. Each script gives a list of nodes. */
function split(html: string): { head: string; inHead: JsonObject[][]; inBody: JsonObject[][] } {
  const [inHead, inBody]: [JsonObject[][], JsonObject[][]] = [[], []];
  let [head, from, isInBody] = ["", 0, false];
  for (const { 0: whole, 1: name, 2: attributes = "", 3: text = "", 4: end, index } of html.matchAll(PASSAGE)) {
    if (!isInBody) head += html.slice(from, index);
    from = index + whole.length;
    isInBody ||= Boolean(end);
    if (name?.toLowerCase() === "script" && JSON_LD.test(attributes)) (isInBody ? inBody : inHead).push(nodesIn(text));
  }
  return { head: isInBody ? head : head + html.slice(from), inHead, inBody };
}

/** The JSON-LD within a post's text. */
export function dataIn(html: string): JsonObject[] {
  const { inHead, inBody } = split(html);
  return distinct([...inHead, ...inBody].flat());
}

/** Several plugins may each write the tag, and the strictest holds. */
function robotsIn(tags: Tags): Record<string, string> {
  const said = tags
    .flatMap(([name, content]) =>
      name === "robots"
        ? content
            .toLowerCase()
            .replaceAll(": ", ":")
            .split(/[\s,]+/)
        : [],
    )
    .flatMap((each) => (each === "none" ? ["noindex", "nofollow"] : each))
    .filter((each) => !["", "all", "index", "follow"].includes(each));
  return Object.fromEntries(said.map((each) => [/^no(index|follow)$/.exec(each)?.[1] ?? each, each]));
}

/** Each `og:image` is followed by its own width, height and alt. */
function imagesIn(tags: Tags): Record<string, string>[] {
  const images: Record<string, string>[] = [];
  for (const [name, content] of tags) {
    if (name === "og:image") images.push({ url: decode(content) });
    else if (name.startsWith("og:image:")) Object.assign(images.at(-1) ?? {}, { [name.slice(9)]: content });
  }
  return images;
}

/** From the tags alone, or from a whole page. A list's body also has the JSON-LD of the posts that it shows. */
export function parseHead(html: string, isList = false): Record<string, unknown> {
  const { head, inHead, inBody } = split(html);
  const document = parseDocument(head.slice(0, MOST_CHARACTERS), { decodeEntities: false });
  const all = (name: string) => DomUtils.getElementsByTagName(name, document);
  const tags: Tags = all("meta").flatMap(({ attribs: { name, property, content } }): Tags => {
    const names = new Set([name, property].flatMap((each) => each?.toLowerCase() ?? []));
    return content?.trim() ? [...names].map((each) => [each, content.trim()]) : [];
  });
  const tag = (name: string): string | undefined => tags.find(([each]) => each === name)?.[1];
  const address = (written?: string): string | undefined => written && decode(written, { scope: "attribute" });
  const isOfPage = (nodes: JsonObject[]): boolean => !isList || nodes.some((node) => roleOf(node) === "site");
  const graph = distinct([...inHead, ...inBody.filter(isOfPage)].flat());
  const [title] = all("title");
  const copied = ["og:locale", "og:title", "og:description", "article:section"].concat(
    ["card", "title", "description", "site", "creator"].map((name) => `twitter:${name}`),
  );
  const labels = tags.filter(([name]) => name.startsWith("twitter:label"));
  return {
    ...Object.fromEntries(copied.map((name) => [name.replace(":", "_"), tag(name)])),
    fromPage: true,
    title:
      (title && DomUtils.textContent(title).trim()) ||
      graph.find((node) => roleOf(node) === "page")?.name ||
      tag("og:title"),
    description: tag("description"),
    canonical: address(all("link").find(({ attribs }) => attribs.rel?.toLowerCase() === "canonical")?.attribs.href),
    robots: robotsIn(tags),
    og_url: address(tag("og:url")),
    og_image: imagesIn(tags),
    twitter_image: address(tag("twitter:image")),
    twitter_misc: Object.fromEntries(labels.map(([name, label]) => [label, tag(name.replace("label", "data"))])),
    verification: Object.fromEntries(tags.filter(([name]) => VERIFICATION.test(name))),
    schema: { "@graph": graph },
  };
}
