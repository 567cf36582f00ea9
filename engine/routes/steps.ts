// One step from a URL: its page, or where it leads next. In order: the config, the blog's pages, WordPress's rules, old addresses.

import { knownSite } from "../catalogue/site";
import { settings } from "../config";
import { readAnswer } from "../content/answers";
import type { Made } from "../content/view";
import type { Address } from "../model/address";
import type { Redirect, Ruling } from "../model/redirects";
import { parsePageNumber } from "../model/slugs";
import { below, blogPath, feedPath, pagedPath } from "../model/urls";
import type { Answer, ListAnswer, PostAnswer } from "../model/views";
import { type Finding, hasFinding, type Question, readFinding } from "../records/redirects/findings";
import { configRedirect } from "../views/rules";
import { hostsOf } from "../wordpress/site-facts";
import { isWordPressError, unlessFailed } from "../wordpress/transport/errors";
import type { PagePlan, Plan } from "./plan";
import { askablePairs, askablePath } from "./questions";
import { addressIn, addressParameters, respell } from "./wordpress-urls";

export type Page = Made<PostAnswer | ListAnswer>;

export type Step =
  /** A file or a form of the blog's own has no page. */
  | { kind: "here"; page?: Page }
  /** `isGuess` where nothing may be at the end, and the URL is then a 404 itself. */
  | (Redirect & { isRule?: boolean; isGuess?: boolean })
  | Extract<Ruling, { kind: "gone" }>
  /** `url` is where WordPress has what the blog does not serve. */
  | { kind: "missing"; url?: string };

/** `blogzone audit` reads WordPress in its own way. */
export interface Readers {
  answer(address: Address): Promise<Made<Answer>>;
  finding(question: Question): Promise<Finding>;
}

export const STORED: Readers = { answer: readAnswer, finding: readFinding };

export interface Walk {
  readers: Readers;
  /** Rules that have led round in a circle are left out. */
  withRules: boolean;
  /** It looks for the page that a file is made from. */
  isForFile?: boolean;
}

const MISSING: Step = { kind: "missing" };

export const movedTo = (to: string, spent?: string[]): Redirect => ({ kind: "redirect", status: 308, to, spent });
const asRule = (ruling: Ruling): Step => (ruling.kind === "redirect" ? { ...ruling, isRule: true } : ruling);

function stepOf(finding: Finding, spent?: string[]): Step {
  if (finding.kind === "moved") return { ...movedTo(finding.path, spent), isGuess: true };
  if (finding.kind === "elsewhere") return { kind: "missing", url: finding.url };
  return finding.kind === "redirect" ? asRule({ ...finding, spent }) : finding;
}

const leadsOn = (step: Step | undefined): step is Extract<Step, { kind: "redirect" | "gone" }> =>
  step?.kind === "redirect" || step?.kind === "gone";

/** A front end that is slow, broken or spared for now gives a 404. A WordPress that is not there at all gives a 503. */
export async function askWordPress(url: URL, isKnown: boolean, { readers, withRules }: Walk): Promise<Step> {
  const path = withRules && askablePath(url);
  if (!path) return MISSING;
  const ask = async (pairs: string[]): Promise<Step> => {
    const query = pairs.length ? `?${pairs.join("&")}` : "";
    const spent = pairs.map((pair) => pair.split("=")[0] ?? "");
    try {
      return stepOf(await readers.finding({ path, query, isKnown }), spent);
    } catch (error) {
      if (readers !== STORED || !isWordPressError(error) || !(error.details.status || error.details.overloaded))
        throw error;
      return MISSING;
    }
  };
  const pairs = isKnown ? [] : askablePairs(url);
  const [plain, withQuery] = await Promise.all([ask([]), pairs.length ? ask(pairs) : undefined]);
  if (withQuery?.kind === "gone") return withQuery;
  // A rule that only hands the query on is the plain one.
  const isOwnRule =
    withQuery?.kind === "redirect" &&
    withQuery.isRule &&
    !(plain.kind === "redirect" && withQuery.to.startsWith(plain.to));
  return isOwnRule ? withQuery : plain;
}

/** WordPress takes an address in the query at a language's root, and `paged` and `feed` at any list. */
function byQuery({ pathname, searchParams: query }: URL, answer: PostAnswer | ListAnswer): Step | undefined {
  if (!query.size || query.get("s")?.trim()) return undefined;
  const { root, indexPath } = answer.view.site;
  const address = pathname === root ? addressIn(query) : undefined;
  if (address === null) return MISSING;
  if (Array.isArray(address)) return { ...movedTo(below(root, ...address), addressParameters()), isGuess: true };
  if (address) return movedTo(blogPath());
  const list = answer.kind === "list" ? answer.path : pathname === root && indexPath;
  if (/^(comments-)?(rss2?|atom|rdf|feed)$/.test(query.get("feed") ?? "")) {
    return movedTo(feedPath(list && list !== indexPath ? list : root), ["feed"]);
  }
  const number = parsePageNumber(query.get("paged"));
  return list && number ? movedTo(pagedPath(list, number), ["paged"]) : undefined;
}

function byLanguageParameter({ pathname, searchParams }: URL): Step | undefined {
  const code = [blogPath(), `${blogPath()}/`].includes(pathname) && searchParams.get("lang");
  const language = code && knownSite()?.index.languages.find((each) => each.code === code);
  return language ? movedTo(language.root, ["lang"]) : undefined;
}

function byRespelling(address: Address): Step | undefined {
  const index = Array.isArray(address) && knownSite()?.index;
  const path = index && respell(address, index);
  return path ? { ...movedTo(path), isGuess: true } : undefined;
}

async function atPage(url: URL, { address, rightPath, spent }: PagePlan, walk: Walk): Promise<Step> {
  const respelt = rightPath ? movedTo(rightPath, spent) : undefined;
  let stored: Made<Answer>;
  try {
    stored = await walk.readers.answer(address);
  } catch (error) {
    if (!isWordPressError(error) || walk.readers !== STORED) throw error;
    // A 404 is not kept for an outage, but the rule that was found for it is.
    const path = askablePath(url);
    const isKept = path && (await hasFinding({ path, query: "", isKnown: false }));
    const step = isKept ? await askWordPress(url, false, walk) : respelt;
    if (!leadsOn(step)) throw error;
    return step;
  }

  const answer = stored.value;
  if (answer.kind === "missing") {
    // In an outage, a post that was withdrawn is still a 404.
    const asking = askWordPress(url, false, walk);
    const asked = (await (walk.readers === STORED ? unlessFailed(asking) : asking)) ?? MISSING;
    const guess = byRespelling(address);
    return leadsOn(asked) ? asked : (guess ?? (asked.kind === "missing" && asked.url ? asked : (respelt ?? asked)));
  }
  // An old address, such as one that ends in `.html`, may have a rule of its own.
  if (answer.kind === "moved" || (respelt && url.pathname.includes("."))) {
    const asked = await unlessFailed(askWordPress(url, true, walk));
    if (asked?.kind === "gone" || (asked?.kind === "redirect" && asked.isRule)) return asked;
  }
  if (answer.kind === "moved") return movedTo(answer.path, spent);
  if (answer.kind === "elsewhere") return walk.withRules ? asRule(answer.ruling) : MISSING;
  if (respelt) return respelt;
  if (answer.kind === "post" && answer.rule && walk.withRules) return asRule(answer.rule);
  return byQuery(url, answer) ?? { kind: "here", page: stored as Page };
}

function toUpload(path: string): Step {
  const index = knownSite()?.index;
  const root = index?.url || settings().wordpressUrl;
  return movedTo(index ? hostsOf(index).publicFile(root + path) : root + path);
}

/** Where the config's rules hold. One for every path must not take the sitemap or the webhook. */
const OPEN_TO_RULES: Plan["kind"][] = ["page", "redirect", "missing", "upload", "feed", "markdown", "card"];

export async function stepFrom(url: URL, plan: Plan, walk: Walk): Promise<Step> {
  const rule = walk.withRules && OPEN_TO_RULES.includes(plan.kind) && configRedirect(url);
  if (rule) return asRule(rule);
  const inLanguage = url.search && byLanguageParameter(url);
  if (inLanguage) return inLanguage;
  if (plan.kind === "page") return atPage(url, plan, walk);
  if (plan.kind === "redirect") return movedTo(plan.location, [...url.searchParams.keys()]);
  if (plan.kind === "upload") return toUpload(plan.path);
  return plan.kind === "missing" ? askWordPress(url, false, walk) : { kind: "here" };
}
