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
  /** What the page adds to the <head>. */
  head: ReactNode;
  banner?: ReactNode;
  children: ReactNode;
}

export function Document({ site, head, banner, children }: DocumentProps) {
  return (
    <html lang={site.language} dir={site.direction}>
      {/* biome-ignore lint/style/noHeadElement: the rule is for Next's pages */}
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="generator" content="Blogzone" />
        {head}
        {/* A page painted while half parsed moves as the rest of a row arrives. */}
        <link rel="expect" href="#site-main" blocking="render" />
        <link rel="icon" href={ICON} />
        {Object.entries(theme.colors).map(([scheme, { page }]) => (
          <meta key={scheme} name="theme-color" media={`(prefers-color-scheme: ${scheme})`} content={page} />
        ))}
        {/* biome-ignore lint/security/noDangerouslySetInnerHtml: a constant */}
        <script dangerouslySetInnerHTML={{ __html: SCRIPT }} />
      </head>
      <body>
        <Shell section={BLOG_PATH} banner={banner}>
          {children}
        </Shell>
      </body>
    </html>
  );
}
