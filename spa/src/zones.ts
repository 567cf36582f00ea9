/** From vercel.json, by way of vite.config.ts. */
declare const ZONE_PATTERNS: string[];

const patterns = ZONE_PATTERNS.map((source) => new RegExp(source));

/** Whether the server, not this app's router, has the page at `href`. */
export function isOtherZone(href: string): boolean {
  const { origin, pathname, search } = new URL(href, location.href);
  return origin !== location.origin || patterns.some((pattern) => pattern.test(pathname + search));
}
