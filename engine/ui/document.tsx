import { type ReactNode, useContext } from "react";
import type { SlotProps } from "../../blog/slots";
import { config, stringsOf } from "../config";
import { build } from "../instance";
import type { Site, Translation } from "../model/content";
import { RenderingContext } from "../slots/page";
import { FrameSlot, Region } from "../slots/slot";
import { BlogBar } from "./blog-bar";
import { SiteContext } from "./site-context";
import { StockFooter, StockHeader, stockIcon } from "./stock-frame";

// A new service worker reloads any page at /blog that does not answer it: see spa/public/sw-blog.js.
const ANSWER_WORKER =
  'navigator.serviceWorker?.addEventListener("message",e=>e.data=="knows-blog?"&&e.ports[0].postMessage(1))';

interface DocumentProps {
  site: Site;
  /** What the page adds to the <head>. */
  head: ReactNode;
  banner?: ReactNode;
  translations?: Translation[];
  /** What the site's components are told. By default, a notice. */
  page?: SlotProps["page"];
  /** A layout of the site's own, in place of `children`. */
  layout?: ReactNode;
  children: ReactNode;
}

export function Document({
  site,
  head,
  banner,
  translations = [],
  page = { kind: "notice", path: site.root },
  layout,
  children,
}: DocumentProps) {
  useContext(RenderingContext).props = {
    page,
    language: site.language,
    root: site.root,
    translations: translations.map(({ language, name, path, isCurrent }) => ({ language, name, path, isCurrent })),
  };
  return (
    <html {...build().app?.page.html} lang={site.language} dir={site.direction}>
      {/* biome-ignore lint/style/noHeadElement: the rule is for Next's pages */}
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="generator" content="Blogzone" />
        {head}
        {/* A page painted while half parsed moves as the rest of a row arrives. */}
        <link rel="expect" href="#site-main" blocking="render" />
        <link rel="icon" href={config().icon ?? stockIcon()} />
        {config().darkMode === "system" &&
          Object.entries(config().colors).map(([scheme, colors]) => (
            <meta key={scheme} name="theme-color" media={`(prefers-color-scheme: ${scheme})`} content={colors.page} />
          ))}
        {/* biome-ignore lint/security/noDangerouslySetInnerHtml: a constant */}
        <script dangerouslySetInnerHTML={{ __html: ANSWER_WORKER }} />
      </head>
      <body {...build().app?.page.body}>
        <SiteContext value={site}>
          <Region>
            <a className="skip-link" href="#site-main">
              {stringsOf(site).shell.skip}
            </a>
            {banner}
          </Region>
          <FrameSlot name="Header">
            <StockHeader />
          </FrameSlot>
          <BlogBar path={page.kind === "notice" ? undefined : page.path} translations={translations} />
          <main id="site-main">{layout || <Region>{children}</Region>}</main>
          <FrameSlot name="Footer">
            <StockFooter />
          </FrameSlot>
        </SiteContext>
      </body>
    </html>
  );
}
