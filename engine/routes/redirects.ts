// Follows a URL through every rule and every move, so that the reader gets one redirect, to where it ends.
import { readFeed } from "../content/feeds";
import { logOnce } from "../log-once";
import { beforeFeed } from "../model/permalinks";
import { blogPath, feedPath, isOnBlog, markdownPath, socialCardPath } from "../model/urls";
import { pathOf } from "../views/rules";
import { unlessFailed } from "../wordpress/transport/errors";
import { type Plan, type PostFilePlan, planFor } from "./plan";
import { askWordPress, movedTo, type Page, type Readers, STORED, type Step, stepFrom, type Walk } from "./steps";

/** Ten rules, each with a target that needs its spelling put right. */
const MOST_HOPS = 20;
const TEMPORARY = [302, 303, 307];

/** `page` is what the reader gets in the end, where that is a page of the blog. */
export type Outcome =
  | { kind: "here"; page?: Page }
  | { kind: "redirect"; status: number; location: string; byRule: boolean; page?: Page }
  | Extract<Step, { kind: "gone" | "missing" }>;

type Hop = Extract<Step, { kind: "redirect" }> & { from: URL };

const nameOf = (pair: string): string => [...new URLSearchParams(pair).keys()][0] ?? "";
const pairsOf = ({ search }: URL): string[] => search.slice(1).split("&").filter(Boolean);

/** With the query that the reader brought, where the target does not name the same. */
function targetOf(to: string, { from, spent = [] }: Pick<Hop, "from" | "spent">): URL {
  const url = new URL(to, from);
  const brought = pairsOf(from).filter((pair) => !spent.includes(nameOf(pair)) && !url.searchParams.has(nameOf(pair)));
  url.search = [...pairsOf(url), ...brought].join("&");
  url.hash ||= from.hash;
  return url;
}

function redirectOf(hops: Hop[], to: string, page?: Page): Outcome {
  const statuses = [...hops.filter(({ isRule }) => isRule), ...hops].map(({ status }) => status);
  const url = targetOf(to, hops.at(-1) as Hop);
  return {
    kind: "redirect",
    status: statuses.find((status) => TEMPORARY.includes(status)) ?? statuses[0] ?? 308,
    location: to.startsWith("/") ? pathOf(url) : url.href,
    byRule: hops.some(({ isRule }) => isRule),
    page,
  };
}

/** The last hop has led to nothing on the blog. */
function deadEnd(hops: Hop[], onWordPress: string | undefined): Outcome {
  const sure = hops.slice(0, hops.findLastIndex(({ isGuess }) => !isGuess) + 1);
  const ruled = sure.slice(0, sure.findLastIndex(({ isRule }) => isRule) + 1);
  const rule = ruled.at(-1);
  if (rule) return redirectOf(ruled, onWordPress ?? rule.otherwise ?? rule.to);
  const last = sure.at(-1);
  return last ? redirectOf(sure, last.to) : { kind: "missing", url: onWordPress };
}

/** A feed, a card or a Markdown file goes where its page has gone. */
async function withPage(
  url: URL,
  slugs: string[],
  fileOf: (page: Page) => string | undefined,
  walk: Walk,
): Promise<Step> {
  const outcome = await walkFrom(new URL(blogPath(...slugs), url), { ...walk, isForFile: true });
  if (outcome.kind === "gone" || outcome.kind === "missing") return outcome;
  const file = outcome.page && fileOf(outcome.page);
  if (!file || file.toLowerCase() === url.pathname.toLowerCase()) return { kind: file ? "here" : "missing" };
  return outcome.kind === "redirect" ? { ...movedTo(file), status: outcome.status } : movedTo(file);
}

function feedOf({ value }: Page): string | undefined {
  const { root, indexPath } = value.view.site;
  return value.kind === "list" ? feedPath(value.path === indexPath ? root : value.path) : undefined;
}

function postFileOf({ kind }: PostFilePlan, { value }: Page): string | undefined {
  const path = value.kind === "post" ? value.view.post.path : value.path;
  return kind === "card" ? socialCardPath(path) : markdownPath(path);
}

async function nextStep(url: URL, plan: Plan, walk: Walk): Promise<Step> {
  const step = await stepFrom(url, plan, walk);
  if (walk.isForFile) return step;
  if (step.kind === "here" && (plan.kind === "markdown" || plan.kind === "card") && plan.slugs.length) {
    const file = await withPage(url, plan.slugs, (page) => postFileOf(plan, page), walk);
    return file.kind === "missing" ? askWordPress(url, false, walk) : file;
  }
  if (step.kind === "here" && plan.kind === "feed" && plan.slugs.length) {
    const { value } = await readFeed(plan.slugs);
    if (value.kind !== "missing") return value.kind === "moved" ? movedTo(value.path) : step;
    return withPage(url, plan.slugs, feedOf, walk);
  }
  const fed =
    step.kind === "missing" && plan.kind === "page" && Array.isArray(plan.address) && beforeFeed(plan.address);
  if (!fed) return step;
  // The blog has no feeds of comments, so they become that of the posts.
  if (fed.at(-1) === "comments") return { ...movedTo(feedPath(blogPath(...fed.slice(0, -1)))), isGuess: true };
  return withPage(url, fed, (page) => feedOf(page) ?? feedPath(page.value.view.site.root), walk);
}

async function walkFrom(start: URL, first: Walk, plan = planFor(start)): Promise<Outcome> {
  const hops: Hop[] = [];
  for (let [url, walk] = [start, first]; ; ) {
    const reading = nextStep(url, url === start ? plan : planFor(url), walk);
    const last = hops.at(-1);
    const step = await (last && !last.isGuess && walk.readers === STORED ? unlessFailed(reading) : reading);
    if (!step) return redirectOf(hops, (last as Hop).to);
    if (step.kind === "gone") return step;
    if (step.kind === "here") return last ? redirectOf(hops, last.to, step.page) : step;
    if (step.kind === "missing") return deadEnd(hops, step.url);

    const hop = { ...step, from: url };
    hops.push(hop);
    if (!step.to.startsWith("/") || !isOnBlog(step.to)) return redirectOf(hops, step.to);
    url = targetOf(step.to, hop);
    const again = hops.findIndex(({ from }) => from.pathname + from.search === url.pathname + url.search);
    if (again < 0 && hops.length <= MOST_HOPS) continue;
    if (!walk.withRules) return { kind: "missing" };
    // Back to where the circle began, to see what is there without the rules.
    const circle = hops.splice(Math.max(again, 0));
    url = (circle[0] as Hop).from;
    walk = { ...walk, withRules: false };
    if (circle.some(({ isRule }) => isRule)) {
      const trail = circle.map(({ from }) => from.pathname).join(" to ");
      const cause = "Redirect rules go round in a circle or through too many steps";
      logOnce(`${cause}, from ${trail}, so they are ignored. Remove one of them.`, { cause });
    }
  }
}

export const follow = (url: URL, plan?: Plan, readers: Readers = STORED): Promise<Outcome> =>
  walkFrom(url, { readers, withRules: true }, plan);
