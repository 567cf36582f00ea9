import type { ComponentProps, ComponentType } from "react";
import { BLOG_PATH } from "./blog-path";
import { MARK_PATH } from "./mark";
import { site } from "./site";
import { wordingFor } from "./wording";

type LinkComponent = "a" | ComponentType<ComponentProps<"a"> & { href: string }>;

interface FrameProps {
  link?: LinkComponent;
  /** On the blog: the page's language, and the blog's path in it. */
  language?: string;
  root?: string;
}

interface HeaderProps extends FrameProps {
  /** The `href` of the navigation entry that the page belongs to. */
  section: string;
}

/** A link to the blog or its feed stays in the page's language. */
const inLanguage = (href: string, root = BLOG_PATH): string =>
  ({ [BLOG_PATH]: root, [`${BLOG_PATH}/feed.xml`]: `${root}/feed.xml` })[href] ?? href;

/** The blog wears the header and the footer too: see ../blog.tsx. */
export function SiteHeader({ section, link: Link = "a", language, root }: HeaderProps) {
  const { lang, say } = wordingFor(language);
  return (
    <header className="site-header" lang={lang}>
      <Link className="brand" href="/">
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <path d={MARK_PATH} />
        </svg>
        {site.name}
      </Link>
      <nav aria-label={say("Main")}>
        {site.navigation.map(({ label, href }) => (
          <Link key={href} href={inLanguage(href, root)} {...(href === section && { "aria-current": true })}>
            {say(label)}
          </Link>
        ))}
        <Link className="account" href={site.account.href}>
          <span>{say(site.account.signedOutLabel)}</span>
          <span>{say(site.account.signedInLabel)}</span>
        </Link>
      </nav>
    </header>
  );
}

export function SiteFooter({ link: Link = "a", language, root }: FrameProps) {
  const { lang, say } = wordingFor(language);
  return (
    <footer className="site-footer" lang={lang}>
      <p>
        <b>{site.name}</b> {say(site.description)}
      </p>
      <nav aria-label={say("Footer")}>
        {site.footerNavigation.map(({ label, href }) => (
          <Link key={href} href={inLanguage(href, root)}>
            {say(label)}
          </Link>
        ))}
      </nav>
    </footer>
  );
}
