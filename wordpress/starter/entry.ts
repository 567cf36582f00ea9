import type { PictureName } from "./pictures";

export interface Comment {
  author: string;
  text: string;
  replies?: Comment[];
}

/** A starter post or page. */
export interface Entry {
  slug: string;
  title: string;
  content: string[];
  excerpt?: string;
  picture?: PictureName;
  tags?: string[];
  sticky?: boolean;
  footnotes?: string[];
  comments?: Comment[];
  /** For a page: the slug of the page above it, which must come first. */
  parent?: string;
}
