// What our plugin says of an entry's own page on WordPress. docs/plugin.md has the protocol.
import { z } from "zod";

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
