import { join } from "node:path";
import type { NextConfig } from "next";
import { IMAGE_WIDTHS } from "./src/html/image-source";
import { optimiserSources } from "./src/settings/images";
import { parseSettings } from "./src/settings/parse";

// Our own server gives the optimiser its sources when it starts. Anywhere else they are fixed by the build.
const standalone = process.env.BLOGZONE_STANDALONE === "1";
const sources =
  process.env.VERCEL || (!standalone && process.env.WP_BASE_URL) ? optimiserSources(parseSettings(process.env)) : {};
const workspace = join(process.cwd(), "..");

const config: NextConfig = {
  output: standalone ? "standalone" : undefined,
  outputFileTracingRoot: workspace,
  turbopack: { root: workspace },
  transpilePackages: ["@blogzone/theme"],
  // `npm test` checks the types.
  typescript: { ignoreBuildErrors: true },
  allowedDevOrigins: ["127.0.0.1"],
  devIndicators: false,
  poweredByHeader: false,
  // Metadata in the <head> of the first response, for every user agent.
  htmlLimitedBots: /.*/,
  // src/front does these.
  skipTrailingSlashRedirect: true,
  generateEtags: false,
  // Whatever serves the main domain compresses. Next's gzip would halve the throughput.
  compress: false,
  // Under a plain `next start`, pages on disk would come back after a withdrawal, or under other settings.
  experimental: { isrFlushToDisk: standalone || Boolean(process.env.VERCEL) },
  images: {
    ...sources,
    deviceSizes: IMAGE_WIDTHS,
    imageSizes: [],
    localPatterns: [],
    maximumDiskCacheSize: 1024 * 1024 * 1024,
  },
};

export default config;
