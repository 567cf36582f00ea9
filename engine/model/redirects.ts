// What a redirect rule, of WordPress's or of the config, comes to on the main domain.

export const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
export const GONE_STATUSES = [410, 451];

export interface Redirect {
  kind: "redirect";
  status: number;
  /** A path on the main domain, or the URL of another site. */
  to: string;
  /** Where it leads if the blog has nothing at `to`, since `/pricing` may be a post or a page of the app. */
  otherwise?: string;
  /** The names in the reader's query that the rule has used up. */
  spent?: string[];
}

export type Ruling = Redirect | { kind: "gone"; status: number } | { kind: "missing" };
