// What the blog serves, by WordPress's names, and at which path below a language's root.

import { config } from "../config";
import type { Section } from "../config/site-config";
import { perInstance } from "../instance";

export const servedTypes = perInstance(
  (): Record<string, Section> => ({ post: { path: "" }, page: { path: "" }, ...config().types }),
);

export const servedTaxonomies = perInstance(
  (): Record<string, Section> => ({
    category: { path: "category" },
    post_tag: { path: "tag" },
    ...config().taxonomies,
  }),
);

export const slugsOf = (section: Section | undefined): string[] => section?.path.split("/").filter(Boolean) ?? [];

export const isServed = (type: string): boolean => Object.hasOwn(servedTypes(), type);
