// Pages that hold a message or a form, and no content.

import type { ReactNode } from "react";
import { stringsOf } from "../config";
import { siteForNotice } from "../content/site";
import type { Site } from "../model/content";
import { decodeSegment } from "../model/slugs";
import { blogPath } from "../model/urls";
import { UnlistedTags } from "../seo/tags";
import { Document, NoticePanel, SearchForm } from "../ui";
import { AssetTags } from "./assets";
import { type HeaderValues, privatePage, type Reply } from "./replies";

const RETRY_AFTER_SECONDS = 30;

export interface Notice {
  status: number;
  title: string;
  /** The post that the page is about. */
  path?: string;
  headers?: HeaderValues;
}

export const unlistedHead = (title: string, site: Site, path?: string): ReactNode => (
  <>
    <AssetTags />
    <UnlistedTags {...{ title, site, path }} />
  </>
);

export function noticePage(site: Site, { status, title, path, headers }: Notice, content: ReactNode): Reply {
  const page = (
    <Document site={site} head={unlistedHead(title, site, path)}>
      {content}
    </Document>
  );
  return privatePage(status, page, headers);
}

/** A language's code is all that matters of the path, which may be anything that a reader typed. */
const codeIn = (path: string): string[] => [decodeSegment(path.slice(blogPath().length).split("/")[1] ?? "") ?? ""];

/** The site, in the language that a path of the blog is in. */
export const siteAt = (path: string): Site => siteForNotice(codeIn(path));

function nothingAt(path: string, status: number, cacheControl: string): Reply {
  const site = siteAt(path);
  const { title, message } = stringsOf(site)[status === 404 ? "notFound" : "gone"];
  return noticePage(
    site,
    { status, title, headers: { "cache-control": cacheControl } },
    <NoticePanel status={status} title={title} extra={<SearchForm />}>
      {message}
    </NoticePanel>,
  );
}

export const notFound = (cacheControl: string, path: string): Reply => nothingAt(path, 404, cacheControl);

/** `status` is 410 or 451. */
export const gone = (status: number, cacheControl: string, path: string): Reply =>
  nothingAt(path, status, cacheControl);

export function unavailable(cacheControl: string, path: string): Reply {
  const site = siteAt(path);
  const { title, message } = stringsOf(site).unavailable;
  const headers = { "cache-control": cacheControl, "retry-after": String(RETRY_AFTER_SECONDS) };
  return noticePage(site, { status: 503, title, headers }, <NoticePanel title={title}>{message}</NoticePanel>);
}
