/** `/blog?p=12` and its like. */
export interface Shortlink {
  kind: "post" | "category" | "author";
  id: number;
}

/** The slugs below /blog, or a shortlink. */
export type Address = string[] | Shortlink;
