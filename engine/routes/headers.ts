import { config, settings } from "../config";
import { build, perInstance } from "../instance";

/** None has `stale-while-revalidate`, by which browsers too would show a page that has been withdrawn. */
export const CACHE = {
  private: "private, no-store",
  error: "no-store",
  file: "public, s-maxage=300",
  asset: "public, max-age=31536000, immutable",
  /** Browsers keep a bare 308 for good, and an editor may rename a post back. */
  redirect: "public, max-age=0, must-revalidate",
  /** WordPress gives a changed picture a new name, so only a CDN need ask whether it is still there. */
  picture: (): string => `public, max-age=${31 * 24 * 60 * 60}, s-maxage=${settings().cdnSeconds}`,
  page: (): string => `public, max-age=0, s-maxage=${settings().cdnSeconds}`,
};

const CACHE_STATUSES = {
  hit: "hit",
  stale: "hit; detail=stale",
  outage: "hit; detail=outage",
  sync: "fwd=stale; detail=sync",
  miss: "fwd=miss",
  bypass: "fwd=bypass",
};

/** As RFC 9211 has it. */
export const cacheStatus = (source: keyof typeof CACHE_STATUSES): string => `Blogzone; ${CACHE_STATUSES[source]}`;

function contentSecurityPolicy(): string {
  const { embedHosts, siteUrl } = settings();
  const { app } = build();
  // Editors use pictures from anywhere. A site on plain http is a local one, and so is its WordPress.
  const anyHost = siteUrl.startsWith("http:") ? "https: http:" : "https:";
  const allowing = (directive: string, more: readonly string[] = []): string =>
    [directive, ...more, ...config().allow].join(" ");
  return [
    allowing("default-src 'self'"),
    // A cached page cannot carry a nonce for its inline script.
    allowing("script-src 'self' 'unsafe-inline'"),
    "script-src-attr 'none'",
    allowing("style-src 'self' 'unsafe-inline'", app?.styleOrigins),
    // Vite puts small fonts in the stylesheet.
    ...(app ? [allowing("font-src 'self' data:", app.styleOrigins)] : []),
    `img-src 'self' data: ${anyHost}`,
    `media-src 'self' ${anyHost}`,
    allowing(
      "frame-src",
      embedHosts.map((host) => `https://${host}`),
    ),
    "object-src 'none'",
    "base-uri 'none'",
    allowing("form-action 'self'"),
    "frame-ancestors 'self'",
  ].join("; ");
}

export const securityHeaders = perInstance(
  (): Record<string, string> => ({
    "content-security-policy": contentSecurityPolicy(),
    "x-content-type-options": "nosniff",
    "x-frame-options": "SAMEORIGIN",
    "referrer-policy": "strict-origin-when-cross-origin",
    "permissions-policy": "camera=(), microphone=(), geolocation=()",
    // Netlify would keep a copy that no webhook can purge.
    "netlify-cdn-cache-control": "no-store",
  }),
);
