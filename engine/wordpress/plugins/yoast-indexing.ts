// What a head says about search engines, and whether it can be believed. `blogzone doctor` shares it.
import { z } from "zod";

export const INDEXING_FIELDS = [
  ...["id", "slug", "link", "blogzone_indexing"],
  ...["robots", "canonical", "og_url", "schema"].map((field) => `yoast_head_json.${field}`),
];

const address = z.string().trim().min(1).optional().catch(undefined);
const Node = z.object({ "@type": z.unknown(), "@id": address }).catch({ "@type": undefined });

export interface Indexing {
  noindex: boolean;
  /** Set when it is not just the stored permalink, so an editor may have chosen it. */
  canonical?: string;
  /** The permalink in Yoast's own table, which a move to another domain leaves as it was. */
  permalink?: string;
  /** The page that the head claims to describe. */
  subject?: string;
  /** Its `og:url`, which still names a chosen canonical where noindex has taken that away. */
  socialUrl?: string;
  /** The SEO plugin's own sitemap leaves it out. */
  unlisted?: boolean;
  /** Nothing came with the item. */
  isUnknown?: boolean;
}

/** Yoast decodes a non-Latin slug in the canonical, and leaves it encoded elsewhere. */
const spelling = (url = ""): string | undefined => URL.parse(url)?.href.toLowerCase();

export const Indexing: z.ZodType<Indexing> = z
  .object({
    robots: z.object({ index: address }).catch({}),
    canonical: address,
    og_url: address,
    fromPage: z.boolean().optional(),
    unlisted: z.boolean().optional(),
    schema: z.object({ "@graph": z.array(Node) }).catch({ "@graph": [] }),
  })
  .transform(({ robots, canonical, og_url, fromPage, unlisted, schema }): Indexing => {
    const id = schema["@graph"].find((node) => [node["@type"]].flat().some((type) => /Page$/.test(`${type}`)))?.["@id"];
    // Other plugins make the id from the canonical. So did old releases of Yoast, which ended it with #webpage.
    const permalink = fromPage || id?.includes("#") ? undefined : id;
    const unlessStored = (url?: string) => (permalink && spelling(url) === spelling(permalink) ? undefined : url);
    return {
      noindex: robots.index === "noindex",
      canonical: unlessStored(canonical),
      socialUrl: unlessStored(og_url),
      unlisted,
      permalink,
      subject: permalink ?? og_url ?? canonical,
    };
  })
  .catch({ noindex: false });

/** What our plugin last saw on the item's own page. */
const Told = z.object({ noindex: z.boolean(), canonical: address });

export function indexingOf(item: { yoast_head_json?: unknown; blogzone_indexing?: unknown }): Indexing {
  const told = item.blogzone_indexing ? Told.safeParse(item.blogzone_indexing).data : undefined;
  if (!item.yoast_head_json) return told ?? { noindex: false, isUnknown: true };
  const yoast = Indexing.parse(item.yoast_head_json);
  return told?.noindex ? { ...yoast, noindex: true } : yoast;
}

function lastPart(link: string): string | undefined {
  const url = URL.parse(link);
  return url ? (url.search || (url.pathname.split("/").findLast(Boolean) ?? "")).toLowerCase() : undefined;
}

/**
 * Outside production Yoast saves nothing, and gives every unsaved item of a reply the first one's head.
 * Asked for alone, an item gets its own.
 */
export const isBorrowed = ({ subject }: Indexing, link: string): boolean =>
  Boolean(subject && link) && lastPart(subject ?? "") !== lastPart(link);

/** The home that Yoast's permalink for `link` was stored under, if that is on another host. */
export function formerHome({ permalink }: Indexing, link: string, home: string): string | undefined {
  const [stored, current, root] = [permalink ?? "", link, home].map((url) => URL.parse(url));
  if (!stored || !current || stored.host === current.host) return undefined;
  const below = current.pathname.slice(root?.pathname.replace(/\/$/, "").length).replace(/\/$/, "");
  const path = stored.pathname.replace(/\/$/, "");
  return stored.origin + (path.endsWith(below) ? path.slice(0, path.length - below.length) : "");
}

/** How many of the newest posts tell whether a site is hidden from search by mistake. */
export const POSTS_SAMPLED = 20;

export type Exclusion = "noindex" | "canonical";

export interface Coverage {
  checked: number;
  listed: number;
  /** Set when most of those checked are left out. */
  problem?: string;
  advice?: string;
}

export type SeoPlugin = "Yoast" | "Rank Math";

export function seoPluginOf({ namespaces }: { namespaces: string[] }): SeoPlugin | undefined {
  if (namespaces.includes("yoast/v1")) return "Yoast";
  return namespaces.includes("rankmath/v1") ? "Rank Math" : undefined;
}

type Explanations = Record<Exclusion, [cause: string, advice: string]>;

const ofOther = (name = "the SEO plugin"): Explanations => ({
  noindex: [
    `${name} marks them noindex, or leaves them out of its own sitemap`,
    "Clear noindex in its settings for posts, and in each post's own.",
  ],
  canonical: [
    `${name} gives them the canonical URL of another page`,
    "Clear the canonical URL in each post's SEO settings, or remove the plugin or filter that sets it.",
  ],
});

const OF_YOAST: Explanations = {
  noindex: [
    "Yoast marks them noindex",
    "In Yoast's settings for posts, show them in search results. If Settings > Reading discourages search engines, install the Blogzone plugin, or let the zone reach yoast/v1/get_head.",
  ],
  canonical: [
    "Yoast gives them the canonical URL of another page",
    "Clear Canonical URL in each post's advanced Yoast settings, or remove the plugin or wpseo_canonical filter that sets it.",
  ],
};

/** `exclusions` has an item for each post checked: why it is left out of the sitemap, if it is. */
export function coverageOf(exclusions: (Exclusion | undefined)[], plugin?: SeoPlugin): Coverage {
  const count = (kind: Exclusion | undefined): number => exclusions.filter((each) => each === kind).length;
  const [checked, listed] = [exclusions.length, count(undefined)];
  if (listed >= checked / 2) return { checked, listed };
  const [cause, advice] = (plugin === "Yoast" ? OF_YOAST : ofOther(plugin))[
    count("noindex") >= count("canonical") ? "noindex" : "canonical"
  ];
  const problem = `The sitemap leaves out ${checked - listed} of the ${checked} newest posts, because ${cause}`;
  return { checked, listed, problem, advice };
}
