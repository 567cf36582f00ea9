import { sourceToRegex } from "@vercel/routing-utils";

/**
 * What vercel.json forwards to another origin, and the SPA must therefore leave to the server.
 * Each pattern is for a path with its query, which is what Workbox tests.
 */
export function zonePatterns(rewrites: { source: string; destination: string }[]): RegExp[] {
  return rewrites
    .filter(({ destination }) => !destination.startsWith("/"))
    .map(({ source }) => new RegExp(sourceToRegex(source).src.replace(/\$$/, "(?:\\?.*)?$")));
}
