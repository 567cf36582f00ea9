// The header and footer of a site that gives none of its own.

import { config } from "../config";
import type { FrameLink, Label } from "../config/complete-site";
import { perInstance } from "../instance";
import { blogPath, feedPath, mainFeedPath } from "../model/urls";
import { useSite, useStrings } from "./site-context";

/** On a 32 × 32 grid: a slash, and the lines of a post after it. */
const MARK = "M13 9 8 23M18.5 11H24M17 16h7M15 21h6";

/** Inline, because the app has no icon of ours. */
export const stockIcon = perInstance(() => {
  const { accent, "on-accent": onAccent } = config().colors.light;
  return `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="${accent}"/>` +
      `<path d="${MARK}" stroke="${onAccent}" stroke-width="2.5" stroke-linecap="round"/></svg>`,
  )}`;
});

/** The HTML is the same for everyone, so the browser marks who is signed in: now, after Back, and after another tab. */
const markSignedIn = (): string =>
  `{const mark=()=>document.documentElement.toggleAttribute("data-signed-in",/(^|; )${config().signedInCookie.replace(/\W/g, "\\$&")}=[^;]/.test(document.cookie));mark();addEventListener("pageshow",mark);addEventListener("focus",mark)}`;

function Words({ label }: { label: Label }) {
  const strings = useStrings();
  return typeof label === "string" ? <span lang={config().language}>{label}</span> : <span>{label(strings)}</span>;
}

/** A link to the blog or its feed stays in the page's language. */
function FrameLinks({ links, marksBlog }: { links: readonly FrameLink[]; marksBlog?: boolean }) {
  const { root } = useSite();
  const inLanguage = { [blogPath()]: root, [mainFeedPath()]: feedPath(root) };
  return links.map(({ label, href }) => (
    <a key={href} href={inLanguage[href] ?? href} aria-current={(marksBlog && href === blogPath()) || undefined}>
      <Words label={label} />
    </a>
  ));
}

export function StockHeader() {
  const { account, logo } = config();
  const { shell } = useStrings();
  return (
    <header className="site-header">
      {account && <script>{markSignedIn()}</script>}
      <a className="brand" href="/">
        {logo ? (
          // biome-ignore lint/performance/noImgElement: next/image needs a script
          <img src={logo} alt="" />
        ) : (
          <svg viewBox="0 0 32 32" aria-hidden="true">
            <path d={MARK} />
          </svg>
        )}
        {config().name}
      </a>
      <nav aria-label={shell.navigation}>
        <FrameLinks links={config().navigation} marksBlog />
        {account && (
          <a className="account" href={account.href}>
            <Words label={account.signedOutLabel} />
            <Words label={account.signedInLabel} />
          </a>
        )}
      </nav>
    </header>
  );
}

export function StockFooter() {
  const wordpress = useSite();
  const { shell } = useStrings();
  const { name, description, language } = config().isNamedByWordPress ? wordpress : config();
  return (
    <footer className="site-footer">
      <p>
        <b>{name}</b> <bdi lang={language}>{description}</bdi>
      </p>
      <nav aria-label={shell.footerNavigation}>
        <FrameLinks links={config().footerNavigation} />
      </nav>
    </footer>
  );
}
