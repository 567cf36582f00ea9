// Moves a link from WordPress to the blog, given what is known to exist. It asks WordPress nothing: links.ts does.

import { perInstance } from "../instance";
import { asArchive, asDate, asPostSlug, beforeFeed, splitPage, withoutPart } from "../model/permalinks";
import { servedTypes } from "../model/registry";
import { foldSlug, isSlug, parseId } from "../model/slugs";
import { authorPath, blogPath, datePath, feedPath, pagedPath, taxonomyPath } from "../model/urls";
import type { Hosts, InnerLink } from "./hosts";
import type { Language } from "./languages";

export interface Target {
  /** `author`, `file`, or the name of a type or taxonomy. */
  kind: string;
  /** It has further pages, and a feed. */
  isList?: boolean;
  id: number;
  /** Its path below /blog, or just its own slug. */
  slugs: string[];
  /** Its address on WordPress. */
  link: string;
  /** Where a link to it should lead. */
  href: string;
}

const idParameters = perInstance(
  (): Record<string, string[]> => ({
    p: [...Object.keys(servedTypes()), "file"],
    page_id: ["page", "post"],
    attachment_id: ["file"],
    cat: ["category"],
    author: ["author"],
  }),
);

/** The id that a link such as `/?p=12` names. */
export function namedId({ slugs, query }: InnerLink): { name: string; id: number; kinds: string[] } | undefined {
  if (slugs.length) return undefined;
  const parameters = new URLSearchParams(query);
  for (const [name, kinds] of Object.entries(idParameters())) {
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
    private readonly languages: Pick<Language, "code" | "root">[] = [],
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

  #named(kind: string, slugs: string[]): string | undefined {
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

  #listAt(slugs: string[], certain: boolean): string | undefined {
    const known = this.#byPermalink.get(keyOf(slugs));
    if (known) return known.href;
    const named = this.languages.find(({ code }) => foldSlug(code) === slugs[0]);
    const root = named?.root ?? blogPath();
    const rest = named ? slugs.slice(1) : slugs;
    const archive = asArchive(rest);
    if (archive && archive.kind !== "author") return this.#named(archive.kind, [archive.slug]);
    if (!certain) return undefined;
    if (archive) return isSlug(archive.slug) ? authorPath(root, archive.slug) : undefined;
    const date = asDate(rest);
    return date ? datePath(root, date) : rest.length ? undefined : root;
  }

  #pathOf({ slugs, query, certain }: InnerLink): string | undefined {
    const { rest, page } = splitPage(slugs);
    const known = this.#byPermalink.get(keyOf(rest));
    const single = rest.length && !known?.isList && (this.#single(slugs) ?? this.#single(withoutPart(slugs)));
    if (single) return single;
    const list = this.#listAt(rest, certain || (!rest.length && /(^|&)s=/.test(query)));
    if (list) return pagedPath(list, page);
    if (!certain) return undefined;
    const fed = beforeFeed(slugs);
    if (!fed) return this.#movedPage(slugs);
    return feedPath(
      (this.#byPermalink.get(keyOf(fed))?.isList || !this.#single(fed) ? this.#listAt(fed, true) : undefined) ??
        blogPath(),
    );
  }

  /** Where the link leads on the blog, if it is known to lead there. */
  find(link: InnerLink): string | undefined {
    const named = namedId(link);
    const byId = named?.kinds.map((kind) => this.#byName.get(`${kind}#${named.id}`)).find(Boolean)?.href;
    const tag = link.slugs.length ? "" : foldSlug(new URLSearchParams(link.query).get("tag") ?? "");
    const path = named ? byId : isSlug(tag) ? taxonomyPath(blogPath(), "post_tag", tag) : this.#pathOf(link);
    const spent = named ? [named.name, "post_type"] : isSlug(tag) ? ["tag"] : [];
    const query = link.query.split("&").filter((pair) => pair && !spent.includes(pair.split("=")[0] ?? ""));
    return path && path + (query.length ? `?${query.join("&")}` : "") + link.hash;
  }

  readonly relink = (href: string): string => {
    const link = href.trim() && !href.trim().startsWith("#") ? this.hosts.inner(href) : undefined;
    // A Query Loop block makes its "next page" link from the request that rendered it, which was ours to REST.
    if (/(\/wp-json\/|rest_route=).*[?&]query-(\d+-)?page=/.test(href) && this.hosts.isOwn(href)) return blogPath();
    if (!link) return this.hosts.otherLink(href);
    // The zone resolves an id when it is followed, so a link to a post not yet published comes alive with it.
    const later =
      namedId(link) && !link.query.includes("attachment_id") ? `${blogPath()}?${link.query}${link.hash}` : href;
    return this.find(link) ?? later;
  };
}
