// Which of a reader's URLs WordPress's front end may be asked about. The zone may reach more of it than the world can.
import { LIMITS } from "../model/limits";
import { decodeSegment, parsePageNumber } from "../model/slugs";
import { blogPath, isOnBlog } from "../model/urls";

/** What the URLs of older sites are made of. No `%`, which a plugin might decode again. */
const SEGMENT = /^(?!\.)(?:[\w.~+=()!@-]|[^\0-\x9f\p{Cs}])+$/u;
const WORDPRESS_FILE = /^(wp-(admin|includes|content|json)|wp-.*\.php|xmlrpc\.php)$/i;
const PARAMETER = /^[\w-]{1,40}=[\w.-]{0,60}$/;
const NOT_FOR_RULES = /^(utm_\w+|\w*clid|mc_[ce]id|_\w+|ref|rest_route|s)=/i;
const MOST_PARAMETERS = 4;

/** The path below the base path, as the reader spelt it. */
export function askablePath({ pathname }: URL): string | undefined {
  const path = isOnBlog(pathname) ? pathname.slice(blogPath().length).replace(/\/+/g, "/") : "";
  const segments = path
    .split("/")
    .filter(Boolean)
    .map((segment) => decodeSegment(segment) ?? "");
  const isFit = (segment: string): boolean =>
    segment.length <= LIMITS.slugLength && SEGMENT.test(segment) && !WORDPRESS_FILE.test(segment);
  const last = segments.at(-1) ?? "";
  const isAbsurdPage = segments.at(-2) === "page" && /^-?\d+$/.test(last) && !parsePageNumber(last);
  return last && segments.length <= LIMITS.pathDepth && segments.every(isFit) && !isAbsurdPage ? path : undefined;
}

/** The pairs that a rule such as `/article.php?id=7` might name. */
export function askablePairs({ search }: URL): string[] {
  const pairs = search
    .slice(1)
    .split("&")
    .filter((pair) => PARAMETER.test(pair) && !NOT_FOR_RULES.test(pair));
  return pairs.length <= MOST_PARAMETERS ? pairs : [];
}
