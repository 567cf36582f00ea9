import type { ReactNode } from "react";
import { stringsOf } from "../config";
import type { ListView } from "../model/views";
import { hasSlot } from "../slots/components";
import { toListProps } from "../slots/props";
import { LayoutSlot } from "../slots/slot";
import { Document } from "./document";
import { Links } from "./links";
import { PostCard } from "./post-card";
import { SearchForm } from "./search-form";
import { layoutParts, useStrings } from "./site-context";

/** So many cards can be on a phone's first screen. */
const CARDS_ON_FIRST_SCREEN = 2;

export function ListPage({ view, head, path = view.site.root }: { view: ListView; head: ReactNode; path?: string }) {
  const strings = stringsOf(view.site);
  const hasLead = view.kind === "index" && view.pagination.page === 1;
  const firstPictured = view.posts.slice(0, CARDS_ON_FIRST_SCREEN).find((post) => post.image);
  const parts = {
    header: <ListHeader view={view} />,
    posts:
      view.posts.length > 0 ? (
        <div className="cards">
          {view.posts.map((post, index) => (
            <PostCard
              key={post.id}
              post={post}
              heading="h2"
              lead={hasLead && index === 0}
              first={post === firstPictured}
            />
          ))}
        </div>
      ) : (
        <EmptyList view={view} />
      ),
    pagination: (
      <>
        <Pagination view={view} />
        {view.pages.length > 0 && (
          <section>
            <h2 className="rule-title">{strings.list.pages}</h2>
            <div className="chips">
              <Links links={view.pages} />
            </div>
          </section>
        )}
      </>
    ),
  };
  const layout = hasSlot("ListLayout") && (
    <LayoutSlot name="ListLayout" props={toListProps(view)} parts={layoutParts(view.site, parts, "listing")} />
  );
  return (
    <Document
      site={view.site}
      translations={view.translations}
      head={head}
      page={{ kind: "list", path }}
      layout={layout}
    >
      <div className="listing">
        {parts.header}
        {parts.posts}
        {parts.pagination}
      </div>
    </Document>
  );
}

function ListHeader({ view }: { view: ListView }) {
  const strings = useStrings();
  const isSearch = view.kind === "search";
  const searchTitle = view.title && !view.problem ? strings.search.results(view.title) : strings.search.label;
  const topics = view.kind === "index" && view.pagination.page === 1 ? view.topics : (view.subtopics ?? []);
  return (
    <header>
      <div>
        <p className="eyebrow">{view.label || strings.list.kinds[view.kind]}</p>
        <h1>{isSearch ? searchTitle : view.title || strings.blog}</h1>
        {view.description && (
          <p>
            <bdi>{view.description}</bdi>
          </p>
        )}
      </div>
      {(isSearch || view.kind === "index") && <SearchForm words={isSearch ? view.title : ""} />}
      {topics.length > 0 && (
        <nav className="chips" aria-label={strings.list.topics}>
          <Links links={topics} />
        </nav>
      )}
    </header>
  );
}

function EmptyList({ view }: { view: ListView }) {
  const strings = useStrings();
  const isIndex = view.kind === "index";
  const [title, message] =
    view.kind === "search"
      ? [strings.search.emptyTitle, strings.search.empty]
      : [strings.list.emptyTitle, isIndex ? strings.list.emptyIndex : strings.list.emptyArchive];
  return (
    <div className="empty">
      <h2>{title}</h2>
      <p>{view.problem ?? message}</p>
      {!isIndex && (
        <a className="button quiet" href={view.site.indexPath}>
          {strings.backToBlog}
        </a>
      )}
    </div>
  );
}

function Pagination({ view }: { view: ListView }) {
  const strings = useStrings();
  const { page, newerPath, olderPath } = view.pagination;
  if (!newerPath && !olderPath) return null;
  // Search results are in order of relevance, not of date.
  const [previous, next] =
    view.kind === "search" ? [strings.search.previous, strings.search.next] : [strings.list.newer, strings.list.older];
  return (
    <nav className="pagination" aria-label={strings.list.pagination}>
      {newerPath && (
        <a className="button quiet" rel="prev" href={newerPath}>
          {previous}
        </a>
      )}
      <span>{strings.list.page(page)}</span>
      {olderPath && (
        <a className="button quiet" rel="next" href={olderPath}>
          {next}
        </a>
      )}
    </nav>
  );
}
