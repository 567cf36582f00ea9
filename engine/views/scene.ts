// Turns rows into what pages show, in one language, and notes which cards it has shown.
import type { Catalogue } from "../catalogue/catalogue";
import type * as rows from "../catalogue/rows";
import { stringsOf } from "../config";
import type { Author, Image, PostSummary, Term, Translation } from "../model/content";
import type { Fields } from "../model/fields";
import { servedTypes } from "../model/registry";
import { authorPath, isOnBlog } from "../model/urls";
import type { PostLink } from "../model/views";
import { CATEGORIES } from "../wordpress/collections";
import { toMoment } from "../wordpress/dates";
import { defaultLanguage, type Language, languageOf, tagOf } from "../wordpress/languages";
import { isRestricted, isWithheld } from "../wordpress/plugins/blogzone";
import { mapFields } from "../wordpress/plugins/fields";
import type { Relinker } from "../wordpress/relink";
import { hostsOf, optimiserGets, type SiteFacts } from "../wordpress/site-facts";
import { type SiteIndex, termPath, typeOf } from "../wordpress/site-index";
import { relinkerFor } from "./links";
import { menuWithout, toFacts } from "./site";

const NO_DATE = { utc: "1970-01-01T00:00:00Z", label: "" };

/** What came with a draft, which the catalogue may lack. */
export interface Embedded {
  terms: rows.Term[];
  author?: rows.Author;
}

export type Counterpart = Pick<Translation, "path" | "id" | "isAlternate">;

export class Scene {
  readonly shown = new Set<rows.Card>();
  readonly facts: SiteFacts;
  readonly index: SiteIndex;

  constructor(
    readonly catalogue: Catalogue,
    readonly language: Language = defaultLanguage(catalogue.index),
    private readonly embedded: Embedded = { terms: [] },
  ) {
    this.index = catalogue.index;
    this.facts = toFacts(
      catalogue.site,
      language,
      language.menu.length ? menuWithout(language.menu, catalogue.goneSlugs()) : [],
    );
  }

  /** With the plugin, an entry whose own page has not been seen since it changed shows only its title. */
  static isUnjudged = ({ blogzone_page: verdict }: rows.Card): boolean =>
    verdict === null || Boolean(verdict?.isOutdated);

  isHere = (item: rows.Item): boolean => languageOf(item, this.index).code === this.language.code;

  termOf = (id: number): rows.Term | undefined =>
    this.embedded.terms.find((term) => term.id === id) ?? this.catalogue.term(id);

  /** The primary one first. */
  terms({ terms, primaryCategory }: rows.Card, taxonomy: string): Term[] {
    const rank = ({ id }: Term): number => (id === primaryCategory ? 0 : 1);
    return terms
      .flatMap((id) => this.termOf(id) ?? [])
      .filter((term) => term.taxonomy === taxonomy)
      .map((term) => ({ id: term.id, name: term.name, path: termPath(taxonomy, term, this.index) }))
      .sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
  }

  /** Gives an image that has WordPress's URL the ones at which the zone and the world reach it. */
  image({ id, url: given, alt, width, height }: Image): Image {
    const hosts = hostsOf(this.index);
    const [url, publicUrl, image] = [hosts.reachableFile(given), hosts.publicFile(given), { id, alt, width, height }];
    if (this.facts.closedUploads && !optimiserGets(url, this.facts))
      return { ...image, url: publicUrl, browsersOnly: true };
    return { ...image, url, ...(publicUrl !== url && { publicUrl }) };
  }

  /** With their images and links moved to the blog. Only an entry's own page has rich `texts`. */
  fields(fields: Fields = {}, relinker?: Relinker, texts?: Map<string, string>): Fields | undefined {
    if (!Object.keys(fields).length) return undefined;
    return mapFields(fields, {
      image: (image) => this.image(image),
      // Our plugin has moved most links already.
      href: (href) => (isOnBlog(href) ? href : (relinker ?? relinkerFor(this.catalogue, [href])).relink(href)),
      html: (html) => texts?.get(html) ?? "",
      isGone: this.catalogue.isGone,
    });
  }

  link(card: rows.Card): PostLink {
    this.shown.add(card);
    return { id: card.id, title: card.title || stringsOf(this.facts.site).untitled, path: this.catalogue.pathOf(card) };
  }

  /** `opened` is for a reader who may see a password post. */
  summary(card: rows.Card, opened = false): PostSummary {
    const { facts, index } = this;
    const locked = (card.hasPassword && !opened) || isWithheld(card) || Scene.isUnjudged(card);
    const type = typeOf(card, index);
    // An author's archive lists posts, which the author of another type's entry may not have.
    const root = facts.authorArchives && !servedTypes()[type.name]?.path ? languageOf(card, index).root : undefined;
    const byline = card.authors ?? (this.embedded.author ? [this.embedded.author] : this.catalogue.bylineOf(card));
    const authors = byline.map(
      ({ id, name, slug, description }): Author => ({
        id,
        name,
        path: slug && root ? authorPath(root, slug) : undefined,
        description,
      }),
    );
    const published = toMoment(card.date, card.date_gmt, facts.calendar);
    const modified = toMoment(card.modified, card.modified_gmt, facts.calendar);
    return {
      ...this.link(card),
      type: type.name,
      kind: type.nests ? "page" : "post",
      titleHtml: card.titleHtml,
      excerpt: locked ? "" : card.excerpt,
      published: published ?? modified ?? NO_DATE,
      // A scheduled post was last saved before it appeared.
      modified: (modified && published && modified.utc < published.utc ? published : modified) ?? published ?? NO_DATE,
      author: authors[0],
      ...(card.authors && { authors }),
      image: card.image && !locked ? this.image(card.image) : undefined,
      categories: this.terms(card, CATEGORIES.name),
      sticky: card.sticky,
      hasPassword: card.hasPassword,
      ...(isRestricted(card) && { isRestricted: true }),
      fields: locked ? undefined : this.fields(card.fields),
    };
  }

  /** Where a page is in each of the site's languages. */
  translations(counterpartIn: (language: Language) => Counterpart | undefined): Translation[] {
    const { languages } = this.index;
    if (languages.length === 1) return [];
    return languages.map((language) => ({
      language: tagOf(language),
      name: language.name || language.code,
      root: language.root,
      isCurrent: language.code === this.language.code,
      isDefault: language.isDefault,
      ...(counterpartIn(language) ?? { path: language.root, isAlternate: false }),
    }));
  }

  /** Of an entry or a term at `path`. `find` gives those of its translations that the blog serves. */
  translationsOf(item: rows.Item, path: string, find: (id: number) => Counterpart | undefined): Translation[] {
    return this.translations(({ code }) =>
      code === this.language.code ? { path, isAlternate: true } : find(item.blogzone_translations?.[code] ?? 0),
    );
  }
}
