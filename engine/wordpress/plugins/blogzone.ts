// What our plugin says of an entry's own page on WordPress. docs/plugin.md has the protocol.
import { z } from "zod";

/** Raise it, here and in blogzone.php, when a zone and a plugin of different releases no longer fit. */
export const PROTOCOL = 2;

/** What every release says of itself in the REST index. The first protocol had no number. */
export const PluginRelease = z.object({ version: z.string().catch(""), protocol: z.number().catch(1) });
export type PluginRelease = z.infer<typeof PluginRelease>;

/** Which of the two to update, if they do not fit. */
export function misfitWarning(plugin: PluginRelease | undefined): string | undefined {
  if (!plugin || plugin.protocol === PROTOCOL) return undefined;
  const [age, fix] =
    plugin.protocol < PROTOCOL ? ["older", "Update the plugin."] : ["newer", "Update the blog with blogzone upgrade."];
  return `The Blogzone plugin ${plugin.version} is ${age} than the blog and does not fit it, so the blog works as without the plugin. ${fix}`;
}

export const Verdict = z.object({
  /** Whether a visitor gets all of the entry, a part of it, or not even its title. */
  access: z.enum(["open", "restricted", "closed"]),
  /** Only WordPress can serve it. */
  stays: z.boolean(),
  hasCommentForm: z.boolean().optional(),
  /** The entry or the site has changed since. */
  isOutdated: z.boolean().optional(),
  /** Without the plugin, what a visitor gets of a restricted entry: see transport/vouch.ts. */
  body: z.string().nullish(),
});
export type Verdict = z.infer<typeof Verdict>;

export const isRestricted = ({ blogzone_page }: { blogzone_page?: Verdict | null }): boolean =>
  blogzone_page?.access === "restricted";

export const isClosed = ({ blogzone_page }: { blogzone_page?: Verdict | null }): boolean =>
  blogzone_page?.access === "closed";

/** Whether REST's excerpt, image and fields may show more than the entry's own page. */
export const isWithheld = ({ blogzone_page: verdict }: { blogzone_page?: Verdict | null }): boolean =>
  Boolean(verdict && (verdict.access !== "open" || verdict.stays || verdict.isOutdated));

const ids = z.array(z.number());

/** What an anonymous visitor gets at an entry's permalink. */
export const OwnPage = Verdict.extend({
  /** Where a reader opens that page. */
  url: z.url({ protocol: /^https?$/ }),
  redirect: z.object({ status: z.number(), location: z.string() }).nullish(),
  /** With its stylesheets before it. Absent where the page prints none. */
  body: z.string().nullish(),
  embeds: z.object({ posts: ids, media: ids, sources: z.array(z.string()) }).optional(),
  /** As HTML. */
  head: z.string().nullish(),
  /** The ids of those that it shows. Absent for all. */
  comments: ids.nullish(),
  showsImage: z.boolean().optional(),
});
export type OwnPage = z.infer<typeof OwnPage>;
