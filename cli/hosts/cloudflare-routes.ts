// The lists of paths for which Cloudflare runs a script before it looks for a file.
import { Uneditable } from "../edit/text";
import { type Format, withItems } from "./config-file";
import { type Forwarding, takes, takesBlog } from "./forwarding";

interface RouteList {
  format: Format;
  /** Where the list is in its file. */
  path: string[];
  listed: string[];
  excluded: string[];
}

export const stringsIn = (list: unknown): string[] => (Array.isArray(list) ? list.map(String) : []);

/** Cloudflare refuses a list in which one pattern covers another. `earlier` are the paths that were forwarded before. */
export function withBlogRoutes(text: string, list: RouteList, forwarding: Forwarding, earlier: string[]): string {
  const { format, path, listed, excluded } = list;
  const refuse = (fault: string): never => {
    throw new Uneditable(fault, format.find(text, path)?.start);
  };
  const exclusion = excluded.find((pattern) => takesBlog(pattern, forwarding));
  if (exclusion) refuse(`it excludes ${exclusion}, which keeps the script from the blog`);
  const missing = forwarding.paths.filter((wanted) => !listed.some((pattern) => takes(pattern, wanted)));
  const covered = listed.find((pattern) => missing.some((wanted) => takes(wanted, pattern)));
  if (covered) refuse(`${covered} would overlap with the blog's paths, which Cloudflare refuses`);
  const isStale = (pattern: string): boolean => earlier.includes(pattern) && !forwarding.paths.includes(pattern);
  const stale = listed.flatMap((pattern, index) => (isStale(pattern) ? [index] : []));
  return withItems(format, text, path, missing, stale);
}
