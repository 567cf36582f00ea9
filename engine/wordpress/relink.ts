// Moves a link from WordPress to the blog, given what is known to exist. It asks WordPress nothing: links.ts does.
import { asArchive, asPostSlug, isDateArchive, isFeed, splitPage, withoutPart } from "../model/permalinks";
import { foldSlug, isSlug, parseId } from "../model/slugs";
import { archivePath, BLOG_PATH, FEED_PATH, pagedPath } from "../model/urls";
import type { Hosts, InnerLink } from "./hosts";

export interface Target {
  kind: "post" | "page" | "category" | "tag" | "author" | "file";
  id: number;
  /** Its path below /blog, or just its own slug. */
  slugs: string[];
  /** Its address on WordPress. */
  link: string;
  /** Where a link to it should lead. */
  href: string;
}

const ID_PARAMETERS: Record<string, Target["kind"][]> = {
  p: ["post", "page", "file"],
  page_id: ["page", "post"],
  attachment_id: ["file"],
  cat: ["category"],
  author: ["author"],
};

/** The id that a link such as `/?p=12` names. */
export function namedId({
  slugs,
  query,
}: InnerLink): { name: string; id: number; kinds: Target["kind"][] } | undefined {
  if (slugs.length) return undefined;
  const parameters = new URLSearchParams(query);
  for (const [name, kinds] of Object.entries(ID_PARAMETERS)) {
    const id = parseId(parameters.get(name));
    if (id) return { name, id, kinds };
  }
  return undefined;
}

const keyOf = (slugs: string[]): string => slugs.map(foldSlug).join("/");

export class Relinker {
  readonly #byPermalink = new Map<string, Target>();
  readonly #byName = new Map<string, Target>();
  readonly #pagesByOwnSlug = new Map<string, Target>();

  constructor(
    readonly hosts: Hosts,
    targets: Target[],
  ) {
    this.learn(targets);
  }

  learn(targets: Target[]): void {
    for (const target of targets) {
      const permalink = this.hosts.inner(target.link)?.slugs ?? [];
      if (target.kind === "page") this.#pagesByOwnSlug.set(keyOf(target.slugs.slice(-1)), target);
      if (permalink.length) this.#byPermalink.set(keyOf(permalink), target);
      this.#byName.set(`${target.kind}#${target.id}`, target).set(`${target.kind}:${keyOf(target.slugs)}`, target);
    }
  }

  #named(kind: Target["kind"], slugs: string[]): string | undefined {
    return this.#byName.get(`${kind}:${keyOf(slugs)}`)?.href;
  }

  #single(slugs: string[]): string | undefined {
    const slug = asPostSlug(slugs);
    return (
      this.#byPermalink.get(keyOf(slugs))?.href ?? (slug && this.#named("post", [slug])) ?? this.#named("page", slugs)
    );
  }

  /** A page's address from before it changed parents: every part still names a page. */
  #movedPage(slugs: string[]): string | undefined {
    const pages = slugs.map((slug) => this.#pagesByOwnSlug.get(slug));
    return pages.every(Boolean) ? pages.at(-1)?.href : undefined;
  }

  #pathOf({ slugs, query, certain }: InnerLink): string | undefined {
    const { rest, page } = splitPage(slugs);
    if (!rest.length) return certain || /(^|&)s=/.test(query) ? pagedPath(BLOG_PATH, page) : undefined;
    const archive = asArchive(rest);
    const list = this.#byPermalink.get(keyOf(rest));
    if (list?.kind === "category" || list?.kind === "tag") return pagedPath(list.href, page);
    const single = this.#single(slugs) ?? this.#single(withoutPart(slugs));
    if (single) return single;
    if (archive?.kind === "author") {
      return certain && isSlug(archive.slug) ? pagedPath(archivePath("author", archive.slug), page) : undefined;
    }
    const term = archive && this.#named(archive.kind, [archive.slug]);
    if (term) return pagedPath(term, page);
    if (!certain) return undefined;
    if (isFeed(slugs)) return FEED_PATH;
    return isDateArchive(rest) ? BLOG_PATH : this.#movedPage(slugs);
  }

  /** Where the link leads on the blog, if it is known to lead there. */
  find(link: InnerLink): string | undefined {
    const named = namedId(link);
    const byId = named?.kinds.map((kind) => this.#byName.get(`${kind}#${named.id}`)).find(Boolean)?.href;
    const tag = link.slugs.length ? "" : foldSlug(new URLSearchParams(link.query).get("tag") ?? "");
    const path = named ? byId : isSlug(tag) ? archivePath("tag", tag) : this.#pathOf(link);
    const spent = named?.name ?? (isSlug(tag) && "tag");
    const query = link.query.split("&").filter((pair) => pair && pair.split("=")[0] !== spent);
    return path && path + (query.length ? `?${query.join("&")}` : "") + link.hash;
  }

  readonly relink = (href: string): string => {
    const link = href.trim() && !href.trim().startsWith("#") ? this.hosts.inner(href) : undefined;
    // A Query Loop block makes its "next page" link from the request that rendered it, which was ours to REST.
    if (/(\/wp-json\/|rest_route=).*[?&]query-(\d+-)?page=/.test(href) && this.hosts.isOwn(href)) return BLOG_PATH;
    if (!link) return this.hosts.otherLink(href);
    // The zone resolves an id when it is followed, so a link to a post not yet published comes alive with it.
    const later =
      namedId(link) && !link.query.includes("attachment_id") ? `${BLOG_PATH}?${link.query}${link.hash}` : href;
    return this.find(link) ?? later;
  };
}
