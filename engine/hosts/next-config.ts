import { join } from "node:path";
import type { NextConfig } from "next";
import { optimiserSources } from "../config/images";
import { parseSettings } from "../config/parse";
import { IMAGE_WIDTHS } from "../html/image-source";
import { ASSETS_PATH } from "../model/urls";

/** WordPress gives a changed picture a new name, and Vercel bills each transformation. */
const IMAGE_SECONDS = 31 * 24 * 60 * 60;

const TAIL = "%[89ab][0-9a-f]";
const ESCAPED_CHARACTER = [
  "%[0-7][0-9a-f]",
  `%(?:c[2-9a-f]|d[0-9a-f])${TAIL}`,
  `%(?!e0%[89]|ed%[ab])e[0-9a-f]${TAIL}${TAIL}`,
  `%(?!f0%8|f4%[9ab])f[0-4]${TAIL}${TAIL}${TAIL}`,
].join("|");
const NOT_UTF8 = `/((?!(?:[^%]|${ESCAPED_CHARACTER})*$).*)`;

/** Requests that Next would refuse before the catch-all route saw them. The route still gets the path as it was sent. */
export const TO_ENGINE = [`${ASSETS_PATH}/(.*)`, NOT_UTF8].map((source) => ({ source, destination: "/blogzone.engine" }));

/** A site's own Next configuration, with what the blog needs. */
export function withBlogzone(own: NextConfig): NextConfig {
  // Next reads this file again when it starts, so only a build for Vercel needs the settings.
  const sources =
    process.env.VERCEL || process.env.WP_BASE_URL ? optimiserSources(parseSettings(process.env)) : undefined;
  const workspace = join(process.cwd(), "..");
  return {
    output: process.env.BLOGZONE_STANDALONE === "1" ? "standalone" : undefined,
    outputFileTracingRoot: workspace,
    // `npm test` checks the types.
    typescript: { ignoreBuildErrors: true },
    allowedDevOrigins: ["127.0.0.1"],
    devIndicators: false,
    poweredByHeader: false,
    // Whatever serves the main domain compresses. Next's gzip would halve the throughput.
    compress: false,
    ...own,
    turbopack: { root: workspace, ...own.turbopack },
    // The engine does it, in the same step as any other correction.
    skipTrailingSlashRedirect: true,
    images: {
      imageSizes: [],
      localPatterns: [],
      minimumCacheTTL: IMAGE_SECONDS,
      maximumDiskCacheSize: 1024 * 1024 * 1024,
      ...sources,
      ...own.images,
      deviceSizes: [...new Set([...IMAGE_WIDTHS, ...(own.images?.deviceSizes ?? [])])],
      remotePatterns: [...(sources?.remotePatterns ?? []), ...(own.images?.remotePatterns ?? [])],
    },
    async rewrites() {
      const given = (await own.rewrites?.()) ?? [];
      const phases = Array.isArray(given) ? { afterFiles: given } : given;
      return { ...phases, beforeFiles: [...TO_ENGINE, ...(phases.beforeFiles ?? [])] };
    },
  };
}
