import { PRELOADED_FONTS } from "@blogzone/theme/fonts";
import { markSvg } from "@blogzone/theme/mark";
import { Shell } from "@blogzone/theme/shell";
import { SIGNED_IN_SCRIPT } from "@blogzone/theme/signed-in";
import { site as theme } from "@blogzone/theme/site";
import type { ReactNode } from "react";
import type { Site } from "../model/content";
import { BLOG_PATH } from "../model/urls";

// Inline, because the zone may stand beside an SPA that has no icon of ours.
const ICON = `data:image/svg+xml,${encodeURIComponent(markSvg(theme.colors.light))}`;

// A new service worker reloads any page at /blog that does not answer it: see spa/public/sw-blog.js.
const ANSWER_WORKER =
  'navigator.serviceWorker?.addEventListener("message",e=>e.data=="knows-blog?"&&e.ports[0].postMessage(1))';

const SCRIPT = `${SIGNED_IN_SCRIPT};${ANSWER_WORKER}`;

interface DocumentProps {
  site: Site;
  /** Already escaped for a script element. */
  jsonLd?: string;
  banner?: ReactNode;
  children: ReactNode;
}

export function Document({ site, jsonLd, banner, children }: DocumentProps) {
  return (
    // The script below sets an attribute here before React hydrates.
    <html lang={site.language} dir={site.direction} suppressHydrationWarning>
      {/* biome-ignore lint/style/noHeadElement: the rule is for the pages router */}
      <head>
        {/* Elements, because react-dom's preload() misses the <head> of a dynamic page, such as search. */}
        {PRELOADED_FONTS.map((font) => (
          <link key={font} rel="preload" as="font" href={font} crossOrigin="" />
        ))}
        {/* A page painted while half parsed moves as the rest of a row arrives. */}
        <link rel="expect" href="#site-main" blocking="render" />
        <link rel="icon" href={ICON} />
        {Object.entries(theme.colors).map(([scheme, { page }]) => (
          <meta key={scheme} name="theme-color" media={`(prefers-color-scheme: ${scheme})`} content={page} />
        ))}
        {/* biome-ignore lint/security/noDangerouslySetInnerHtml: a constant */}
        <script dangerouslySetInnerHTML={{ __html: SCRIPT }} />
        {/* biome-ignore lint/security/noDangerouslySetInnerHtml: escaped by seo/ */}
        {jsonLd && <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: jsonLd }} />}
      </head>
      <body>
        <Shell section={BLOG_PATH} banner={banner}>
          {children}
        </Shell>
      </body>
    </html>
  );
}
