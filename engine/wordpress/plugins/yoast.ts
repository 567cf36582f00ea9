// Yoast's head, or a page's in its shape, decoded and moved to the main domain.
import { decode, encode } from "html-entities";
import { onMainDomain } from "../../config";
import { asArchive } from "../../model/permalinks";
import type { Json, JsonObject, SeoChoices } from "../../model/seo";
import type { Hosts } from "../hosts";
import type { Relinker } from "../relink";
import { VERIFICATION_TAGS, type YoastHead } from "../schemas";
import type { SiteFacts } from "../site-facts";
import { Indexing } from "./yoast-indexing";

/** The page that a head describes: its address on WordPress and its path on the blog. */
export interface Subject {
  link: string;
  path: string;
}

const isUrl = (value: string): boolean => /^https?:\/\/\S+$/i.test(value);
const decodeOnce = (text: string | undefined): string | undefined => text && decode(text, { scope: "strict" });

/** For a post with no title, Yoast's begins with its separator. */
const withPostTitle = (title: string | undefined): string | undefined =>
  /^\s*[-–—|·•] /.test(title ?? "") ? undefined : title;

function stringsIn(value: Json | undefined): string[] {
  if (typeof value === "string") return [value];
  return value && typeof value === "object" ? Object.values(value).flatMap(stringsIn) : [];
}

function mapStrings(
  value: Json | undefined,
  change: (text: string, key: string) => string,
  key = "",
): Json | undefined {
  if (typeof value === "string") return change(value, key);
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change, key) ?? null);
  if (!value || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, mapStrings(item, change, name)]));
}

/** The `text` of an FAQ's answer or a how-to's step may be HTML. */
const isHtml = (text: string, key: string): boolean => key === "text" && /<[a-z][^<>]*>/i.test(text);
const URL_ATTRIBUTE = /(<(?:a|img)\s(?:[^<>]{0,500}\s)?(?:href|src)=)(["'])(.*?)\2/gi;
const decodeUrl = (url = ""): string => decode(url, { scope: "strict" });
const linksIn = (html: string): string[] => [...html.matchAll(URL_ATTRIBUTE)].map((match) => decodeUrl(match[3]));
const moveLinks = (html: string, move: (url: string) => string): string =>
  html.replace(URL_ATTRIBUTE, (_, start, _quote, url) => `${start}"${encode(move(decodeUrl(url)))}"`);

const SEARCH_TEMPLATE = /\/search\/(\{\w+\})\/?$/;

/** Such a node stays at the blog's root, though a static front page shares its address. */
const SITE_NODE = /#(website|organization|person|logo|place|\/schema\/.*)$/;

export function verificationIn(head: YoastHead | undefined): SeoChoices["verification"] {
  const own = Object.entries(VERIFICATION_TAGS).map(([key, name]) => [
    name,
    head?.[key as keyof typeof VERIFICATION_TAGS],
  ]);
  const tags = [...own, ...Object.entries(head?.verification ?? {})].flatMap(([name, code]): [string, string][] =>
    name && code ? [[name, decodeOnce(code) ?? ""]] : [],
  );
  return tags.length ? tags : undefined;
}

function isAbout(url: string, subject: Subject, hosts: Hosts): boolean {
  const [link, own] = [hosts.inner(url), hosts.inner(subject.link)];
  if (!link || !own || link.query !== own.query) return false;
  // Yoast stores permalinks, and keeps the old one when a page's parent or the permalink structure changes.
  return link.slugs.at(-1) === own.slugs.at(-1) && asArchive(link.slugs)?.kind === asArchive(own.slugs)?.kind;
}

export function urlsIn(head: YoastHead | undefined): string[] {
  const strings = head ? [head.canonical ?? "", ...stringsIn(head.schema["@graph"])] : [];
  return strings.flatMap((text) => (isUrl(text) ? text : linksIn(text)));
}

/** The canonical that an editor chose, if it is not the page itself. */
function otherCanonical(canonical: string | undefined, subject: Subject, hosts: Hosts): string | undefined {
  if (!canonical || !(isUrl(canonical) || canonical.startsWith("/"))) return undefined;
  const isOwn =
    isAbout(canonical, subject, hosts) || isAbout(canonical, { ...subject, link: onMainDomain(subject.path) }, hosts);
  return isOwn ? undefined : canonical;
}

/** Where WordPress says noindex of everything, only the SEO plugin's sitemap and `og:url` tell what an editor chose. */
export function choiceIn(indexing: Indexing, subject: Subject, facts: SiteFacts, hosts: Hosts): Indexing {
  const { noindex, canonical, socialUrl, unlisted } = indexing;
  if (!facts.blanketNoindex) return { noindex, canonical: otherCanonical(canonical, subject, hosts) };
  const other = otherCanonical(canonical ?? socialUrl, subject, hosts);
  return { noindex: Boolean(unlisted) && !other, canonical: other };
}

export function toSeoChoices(
  head: YoastHead | undefined,
  subject: Subject,
  facts: SiteFacts,
  relinker: Relinker,
): SeoChoices {
  if (!head) return {};
  const { hosts } = relinker;
  const move = (written: string): string => {
    const url = hosts.isOwn(written) ? written.replace(SEARCH_TEMPLATE, "/?s=$1") : written;
    const link = hosts.inner(url);
    if (!link && isUrl(url)) return hosts.isOwn(url) ? hosts.publicFile(url) : url;
    // Yoast's URLs are all WordPress's, even where its home is the main domain.
    const path = link && relinker.find({ ...link, certain: true });
    const moved = path ?? relinker.relink(url);
    return moved.startsWith("/") && !moved.startsWith("//") ? onMainDomain(moved) : moved;
  };
  const moveInGraph = (url: string, ofSite: boolean): string =>
    !ofSite && !SITE_NODE.test(url) && isAbout(url, subject, hosts)
      ? onMainDomain(subject.path) + (hosts.inner(url)?.hash ?? "")
      : move(url);
  const moveNode = (node: JsonObject): JsonObject =>
    mapStrings(node, (text, key) => {
      if (isUrl(text)) return moveInGraph(decodeUrl(text), SITE_NODE.test(`${node["@id"]}`));
      return isHtml(text, key)
        ? moveLinks(text, (url) => (/^(https?:|\/)/i.test(url) ? move(url) : url))
        : (decodeOnce(text) ?? "");
    }) as JsonObject;
  const { index: _, follow, ...directives } = head.robots;
  const { noindex, canonical } = choiceIn(Indexing.parse(head), subject, facts, hosts);
  const graph = head.schema["@graph"].map(moveNode);
  const images = head.og_image.map((image) => ({
    ...image,
    url: hosts.publicFile(image.url),
    alt: decodeOnce(image.alt),
  }));
  const allowed = Object.values(directives).filter((each) => /^[\w:-]+$/.test(each));
  const choices: SeoChoices = {
    title: withPostTitle(decodeOnce(head.title)),
    description: decodeOnce(head.description),
    canonical: canonical && move(canonical),
    index: noindex ? false : undefined,
    follow: follow === "nofollow" && !facts.blanketNoindex ? false : undefined,
    directives: allowed.length && !facts.blanketNoindex ? allowed : undefined,
    socialTitle: withPostTitle(decodeOnce(head.og_title)),
    socialDescription: decodeOnce(head.og_description),
    socialImages: images.length ? images : undefined,
    twitterCard: head.twitter_card,
    twitterTitle: decodeOnce(head.twitter_title),
    twitterDescription: decodeOnce(head.twitter_description),
    twitterImage: head.twitter_image && hosts.publicFile(head.twitter_image),
    twitterSite: head.twitter_site,
    twitterCreator: head.twitter_creator,
    twitterFacts: Object.entries(head.twitter_misc).map(([label, value]) => [
      decodeOnce(label) ?? "",
      decodeOnce(value) ?? "",
    ]),
    graph: graph.length ? graph : undefined,
  };
  return Object.fromEntries(Object.entries(choices).filter(([, value]) => value !== undefined));
}
