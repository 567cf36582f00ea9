import { strings } from "@blogzone/theme/strings";
import type { Site } from "../model/content";
import { Document } from "./document";
import { NoticePanel, type NoticeProps } from "./notice-panel";
import { SearchForm } from "./search-form";

export function NoticePage({ site, ...notice }: NoticeProps & { site: Site }) {
  return (
    <Document site={site}>
      <NoticePanel {...notice} />
    </Document>
  );
}

export function NotFoundPage({ site }: { site: Site }) {
  return (
    <Document site={site}>
      <NoticePanel status={404} title={strings.notFound.title} extra={<SearchForm />}>
        {strings.notFound.message}
      </NoticePanel>
    </Document>
  );
}

export function UnavailablePage({ site }: { site: Site }) {
  return (
    <NoticePage site={site} title={strings.unavailable.title}>
      {strings.unavailable.message}
    </NoticePage>
  );
}
