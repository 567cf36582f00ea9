import { readJson, writeJson } from "./json-file";

/** Base URLs, with no trailing slash. */
export interface Addresses {
  wordpress: string;
  blog: string;
}

/**
 * WordPress stores absolute URLs in posts, and the ports may differ at each start. This keeps the addresses that a data
 * directory has had, and returns a function that brings a reply up to date. Unlike a search and replace in the
 * database, that cannot be interrupted halfway or break a serialised value.
 */
export function rememberAddresses(file: string, current: Addresses): (text: string) => string {
  const past = (readJson<Addresses[]>(file) ?? []).filter(
    ({ wordpress, blog }) => wordpress !== current.wordpress || blog !== current.blog,
  );
  writeJson(file, [...past, current]);
  return addressUpdater(past, current);
}

// A slash in HTML, in PHP's JSON, and in JSON within JSON (a post's footnotes).
const SLASHES = ["/", "\\/", "\\\\\\/"];

export function addressUpdater(past: Addresses[], current: Addresses): (text: string) => string {
  const moves = new Map<string, string>();
  for (const old of past) {
    for (const key of ["wordpress", "blog"] as const) {
      if (old[key] === current[key]) continue;
      for (const slash of SLASHES) moves.set(old[key].replaceAll("/", slash), current[key].replaceAll("/", slash));
    }
  }
  if (moves.size === 0) return (text) => text;
  const anyOld = [...moves.keys()].map((url) => url.replace(/\W/g, "\\$&")).join("|");
  // Port 4000 is not the start of port 40001, nor /blog of /blogroll.
  const pattern = new RegExp(`(?:${anyOld})(?![\\w-])`, "g");
  return (text) => text.replace(pattern, (old) => moves.get(old) ?? old);
}
