import { processState } from "../process-state";
import { settings } from "../settings";

/** On a request that has been through the front, so that proxy.ts leaves it alone. */
export const FRONT_HEADER = "x-blogzone-front";

/** Request headers that make Next answer with something other than the page, such as a React payload. */
export const STEERS_NEXT = /^(rsc$|next-|x-nextjs-|x-middleware-)/;

/** Next's client marks the URL of a payload request. Without the mark, a cache would keep the payload as the page. */
export const mayBeRscRequest = (target: string): boolean => /[?&]_rsc(=|&|$)/.test(target);

export const CACHE = {
  private: "private, no-store",
  error: "no-store",
  file: "public, s-maxage=300, stale-while-revalidate=600",
  /** Browsers keep a bare 308 for good, and an editor may rename a post back. */
  redirect: "public, max-age=0, must-revalidate",
  page(): string {
    const seconds = settings().cdnSeconds;
    return `public, max-age=0, s-maxage=${seconds}, stale-while-revalidate=${2 * seconds}`;
  },
};

function contentSecurityPolicy(): string {
  const { embedHosts, siteUrl } = settings();
  // Editors use pictures from anywhere. A site on plain http is a local one, and so is its WordPress.
  const anyHost = siteUrl.startsWith("http:") ? "https: http:" : "https:";
  const developing = process.env.NODE_ENV === "development";
  return [
    "default-src 'self'",
    // Next writes its payload in inline scripts, and a cached page cannot carry a nonce.
    `script-src 'self' 'unsafe-inline'${developing ? " 'unsafe-eval'" : ""}`,
    "script-src-attr 'none'",
    "style-src 'self' 'unsafe-inline'",
    `img-src 'self' data: ${anyHost}`,
    `media-src 'self' ${anyHost}`,
    `frame-src ${embedHosts.map((host) => `https://${host}`).join(" ")}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'self'",
  ].join("; ");
}

export const securityHeaders = (): Record<string, string> =>
  processState("security-headers", () => ({
    "content-security-policy": contentSecurityPolicy(),
    "x-content-type-options": "nosniff",
    "x-frame-options": "SAMEORIGIN",
    "referrer-policy": "strict-origin-when-cross-origin",
    "permissions-policy": "camera=(), microphone=(), geolocation=()",
  }));
