// Asks the engine's own router what it would answer at each of WordPress's URLs, once they are below the blog's path.
import { settings } from "../../config";
import { readAnswer } from "../../content/answers";
import { excerpt } from "../../losses";
import { blogPath, isOnBlog } from "../../model/urls";
import { askFinding } from "../../records/redirects/findings";
import { planFor } from "../../routes/plan";
import { follow } from "../../routes/redirects";
import type { Readers } from "../../routes/steps";
import type { InnerLink } from "../../wordpress/hosts";
import type { Target } from "../../wordpress/relink";
import { isWordPressError } from "../../wordpress/transport/errors";
import type { Audit } from ".";
import { readPermalinks } from "./contents";
import { eachOf, patiently } from "./patience";
import type { Found } from "./report";
import { type Listed, onOtherHost, readSitemap } from "./sitemap";

const AT_ONCE = 2;
/** An answer takes several requests. When this many permalinks of one shape arrive, the rest are taken to. */
const PROOFS = 3;

/** Past the limits on junk, and a failure is not taken for a 404. */
const READERS: Readers = {
  answer: (address) => patiently(() => readAnswer(address)),
  // An address that the blog knows is served, with a rule or without.
  finding: async (question) => (question.isKnown ? { kind: "missing" } : patiently(() => askFinding(question))),
};

/** What a reader ends up with. */
interface Arrival {
  path: string;
  /** The entry's, or the archive's subject's. */
  id?: number;
  isList?: boolean;
  /** A rule in WordPress or the config has sent the reader there, or has removed the page. */
  byRule?: boolean;
}

const onBlog = (path: string): URL => new URL(path, "https://blog.invalid");
/** As WordPress spells it, where an escape in a slug stands as it is. */
const pathOf = ({ slugs, query }: InnerLink): string =>
  blogPath(...slugs).replaceAll("%25", "%") + (query && `?${query}`);

async function arrivalFrom(first: string): Promise<Arrival | undefined> {
  const outcome = await follow(onBlog(first), undefined, READERS);
  if (outcome.kind === "missing") return undefined;
  if (outcome.kind === "gone") return { path: first, byRule: true };
  const { location: path = first, byRule } = outcome.kind === "redirect" ? outcome : {};
  const answer = outcome.page?.value;
  if (answer?.kind === "post") return { path, byRule, id: answer.view.post.id };
  if (answer) return { path, byRule, id: answer.subject, isList: true };
  return isOnBlog(path) && ["page", "missing"].includes(planFor(onBlog(path)).kind) ? undefined : { path, byRule };
}

function isTarget({ path, id, isList = false, byRule }: Arrival, target: Target): boolean {
  // The posts page, and an author's archive that is turned off, become the index.
  const isIndex = isList && id === undefined && (path === target.href || target.kind === "author");
  return byRule || isIndex || (id === target.id && isList === Boolean(target.isList));
}

/** `2020/01/tides` and `2021/12/knots` have one shape. A slug that could mean something else is its own. */
function shapeOf({ slugs, query }: InnerLink, target: Target): string {
  const isPlain = (slug: string): boolean =>
    slug === target.slugs.at(-1) && /^(?!\d+$)[\p{L}\p{M}\p{N}_-]+$/u.test(slug);
  const parts = slugs.map((slug) => (isPlain(slug) ? "*" : slug.replace(/^\d+$/, (digits) => `#${digits.length}`)));
  return `${target.kind} ${parts.join("/")}?${query.replace(/=[^&]*/g, "")}`;
}

export async function checkUrls(contents: Target[], audit: Audit): Promise<void> {
  const { index, hosts, tally, everyUrl, redirectOf } = audit;
  const sitemap = await readSitemap(audit);
  if (!sitemap) tally.notes.push("WordPress has no sitemap, so the permalinks that its REST API names were checked.");
  const listed = sitemap ?? (await readPermalinks(contents, audit));

  const byPermalink = new Map<string, Target>();
  const claims = new Map<string, number>();
  for (const target of contents) {
    const link = target.link ? hosts.inner(target.link) : undefined;
    if (link) byPermalink.set(pathOf(link), target);
    claims.set(target.href, (claims.get(target.href) ?? 0) + 1);
  }
  const proofs = new Map<string, number>();

  /** Whether the main domain sends the URL on, to the app, another site or a page that the blog has. */
  async function isRedirected(path: string): Promise<boolean> {
    const location = redirectOf(onBlog(path));
    if (location === undefined) return false;
    return !isOnBlog(location) || claims.has(location) || Boolean(await arrivalFrom(location));
  }

  async function judge({ url, type }: Listed): Promise<Found | undefined> {
    const link = hosts.inner(url);
    // On the main domain, the URL is the blog's or the app's, and no longer reaches WordPress.
    const stays = index.blogzone?.pages && URL.parse(url)?.origin !== settings().siteUrl;
    const unserved: Found = { cause: stays ? "url-stays" : "url-type", subject: type, example: "" };
    if (!link) return hosts.isOwn(url) ? unserved : onOtherHost(url);
    const path = pathOf(link);
    if (await isRedirected(path)) return undefined;
    // Where the blog does not show a static front page, the index takes its address.
    const target = index.languages.some(({ root }) => root === path) ? undefined : byPermalink.get(path);
    if (!target) {
      const arrival = await arrivalFrom(path);
      // The index ignores a query that it does not know, such as `?product=lamp`.
      const isIgnored = link.query && arrival?.path === path && !link.slugs.length;
      return arrival && !isIgnored ? undefined : unserved;
    }
    const shape = shapeOf(link, target);
    const isContested = claims.get(target.href) !== 1 || (path !== target.href && claims.has(path));
    const isUsual = !isContested && [path, target.href].every((each) => planFor(onBlog(each)).kind === "page");
    if (!everyUrl && isUsual && (proofs.get(shape) ?? 0) >= PROOFS) return undefined;

    const arrival = await arrivalFrom(path);
    const arrives = arrival && isTarget(arrival, target);
    if (isUsual) proofs.set(shape, arrives ? (proofs.get(shape) ?? 0) + 1 : Number.NEGATIVE_INFINITY);
    if (arrives) return undefined;
    if (!arrival && (path === target.href || !(await arrivalFrom(target.href)))) {
      return { cause: "url-slug", example: `${target.href} is a 404, or redirects for ever` };
    }
    return arrival
      ? { cause: "url-taken", example: `Leads to what is at ${arrival.path}, which is not this ${target.kind}` }
      : { cause: "url-moved", example: `${path} is a 404; the ${target.kind} is at ${target.href}` };
  }

  let done = 0;
  await eachOf(listed, AT_ONCE, async (entry) => {
    let found = await audit.attempt(judge(entry));
    if (isWordPressError(found)) found = { cause: "url-unchecked", example: found.message };
    else tally.checked.urls++;
    if (found) tally.add({ url: entry.url }, { ...found, example: excerpt(found.example) });
    audit.progress("Checking URLs", ++done, listed.length);
  });
}
