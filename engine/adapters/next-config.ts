import { join } from "node:path";
import type { NextConfig } from "next";
import { optimiserSources } from "../config/images";
import { parseSettings } from "../config/parse";
import { IMAGE_PATH, IMAGE_WIDTHS } from "../html/image-source";
import { ASSETS_PATH } from "../model/urls";
import { toEngine } from "./next-rewrites";

export interface ZoneFacts {
  basePath: string;
  /** The site has routes of its own beside the blog. */
  hasOwnRoutes: boolean;
}

/** WordPress gives a changed picture a new name, and Vercel bills each transformation. */
const IMAGE_SECONDS = 31 * 24 * 60 * 60;

/** A site's own Next configuration, with what the blog needs. */
export function withBlogzone(own: NextConfig, { basePath, hasOwnRoutes }: ZoneFacts): NextConfig {
  // Next reads this file again when it starts, so only a build for Vercel needs the settings.
  const sources =
    process.env.VERCEL || process.env.WP_BASE_URL ? optimiserSources(parseSettings(process.env, basePath)) : undefined;
  const workspace = join(process.cwd(), "..");
  return {
    output: process.env.BLOGZONE_STANDALONE === "1" ? "standalone" : undefined,
    outputFileTracingRoot: workspace,
    // The build checks the configuration itself, and says more than the types can.
    typescript: { ignoreBuildErrors: true },
    allowedDevOrigins: ["127.0.0.1"],
    devIndicators: false,
    // In development, each open page asks every second whether there is a new build.
    logging: { incomingRequests: { ignore: [new RegExp(`^${ASSETS_PATH}/`)] } },
    poweredByHeader: false,
    // Whatever serves the main domain compresses. Next's gzip would halve the throughput.
    compress: false,
    ...own,
    // Next redirects a stray request for a React payload, to guard caches. The blog has no payload, and sends its page.
    experimental: { ...(!hasOwnRoutes && { validateRSCRequestHeaders: false }), ...own.experimental },
    turbopack: {
      root: workspace,
      ...own.turbopack,
      // The zone's build has bundled the engine there.
      resolveAlias: { "blogzone/next": "./.blogzone/build/next.js", ...own.turbopack?.resolveAlias },
      // Redis's client imports it for a command that the engine never sends.
      ignoreIssue: [{ path: /\.blogzone/, title: /@node-rs\/xxhash/ }, ...(own.turbopack?.ignoreIssue ?? [])],
    },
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
    // Netlify does not promise to tell a proxy's replies apart by their query.
    async headers() {
      return [
        { source: IMAGE_PATH, headers: [{ key: "netlify-vary", value: "query" }] },
        ...((await own.headers?.()) ?? []),
      ];
    },
    async rewrites() {
      const given = (await own.rewrites?.()) ?? [];
      const phases = Array.isArray(given) ? { afterFiles: given } : given;
      return { ...phases, beforeFiles: [...toEngine(own), ...(phases.beforeFiles ?? [])] };
    },
  };
}
