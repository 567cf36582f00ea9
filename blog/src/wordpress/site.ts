import { site as theme } from "@blogzone/theme/site";
import { z } from "zod";
import { readCopy, writeCopy } from "../cache/last-good";
import { shared } from "../cache/lifetime";
import { toText } from "../html";
import type { Site } from "../model/content";
import { readOne } from "./client";
import type { Calendar } from "./dates";
import { wordpressBase } from "./endpoint";
import { isRefusal } from "./errors";
import { sidePart } from "./fallback";
import { exchange } from "./http";
import { INDEX_FIELDS, RestIndex, YoastHead } from "./schemas";
import { TAG } from "./tags";

const RIGHT_TO_LEFT_SCRIPTS = ["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"];

/** What reshaping a reply needs to know of the site it came from. */
export interface Source {
  site: Site;
  index: RestIndex;
  calendar: Calendar;
  homeHead?: YoastHead;
  /** WordPress tells search engines to stay away, so Yoast says noindex of everything and tells nothing by it. */
  blanketNoindex: boolean;
}

interface Home {
  head?: YoastHead;
  language?: string;
}

/** WordPress's locales, such as `de_DE_formal`, are not all language tags. */
function toLanguage(locale: string | undefined): string | undefined {
  const [, language, region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?(?:[-_]|$)/i.exec(locale ?? "") ?? [];
  return language && new Intl.Locale(region ? `${language}-${region}` : language).toString();
}

function toSite(name: string, description: string, language: string): Site {
  const script = new Intl.Locale(language).maximize().script ?? "";
  return { name, description, language, direction: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? "rtl" : "ltr" };
}

export const hasYoast = (index: RestIndex): boolean => index.namespaces.includes("yoast/v1");

export const askIndex = (): Promise<RestIndex> => readOne("", { _fields: INDEX_FIELDS }, RestIndex);

export const readIndex = (): Promise<RestIndex> => shared("index", [TAG.site], askIndex);

/** Yoast's head for one of WordPress's URLs, unless that route is closed. */
export async function askHead(url: string, index: RestIndex): Promise<YoastHead | undefined> {
  if (!hasYoast(index) || !url) return undefined;
  try {
    // No `_fields`: this route answers with an object, and WordPress dies trying to filter it.
    return (await readOne("yoast/v1/get_head", { url }, z.object({ json: YoastHead }), { side: true })).json;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return undefined;
  }
}

async function askHome(index: RestIndex): Promise<Home> {
  const head = await askHead(`${index.home || wordpressBase()}/`, index);
  if (head) return { head, language: head.og_locale };
  if (index.blogzone?.language) return {};
  // Core's REST API tells visitors no language, but every theme does.
  const { text } = await exchange(new URL(`${wordpressBase()}/`), { side: true });
  return { language: /<html\s[^>]{0,500}?\blang=["']([\w-]+)/i.exec(text.slice(0, 4096))?.[1] };
}

export async function readSource(): Promise<Source> {
  const index = await readIndex();
  const home = await sidePart<Home>(
    shared(`home:${index.home}`, [TAG.site], () => askHome(index)),
    {},
  );
  const language = toLanguage(index.blogzone?.language) ?? toLanguage(home.language) ?? theme.language;
  const site = toSite(toText(index.name) || theme.name, toText(index.description), language);
  await rememberSite(site);
  return {
    site,
    index,
    calendar: {
      language,
      timeZone: index.timezone_string,
      offsetHours: index.gmt_offset,
      format: index.blogzone?.dateFormat,
    },
    homeHead: home.head,
    // With the plugin, Yoast gives each page's own setting.
    blanketNoindex: !index.blogzone && home.head?.robots.index === "noindex",
  };
}

let remembered: Site | undefined;

async function rememberSite(site: Site): Promise<void> {
  if (JSON.stringify(site) === JSON.stringify(remembered)) return;
  remembered = site;
  await writeCopy("site", { value: site, readAt: Date.now() });
}

/** For pages that must never wait for WordPress, such as the one that says it is down. */
export async function lastKnownSite(): Promise<Site> {
  return (await readCopy<Site>("site"))?.value ?? remembered ?? toSite(theme.name, theme.description, theme.language);
}
