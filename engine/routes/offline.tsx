// What the zone gives the app's service worker: the offline notice, and the mark of a post that may be kept.
import type { ReactNode } from "react";
import { stringsOf } from "../config";
import { blogPath } from "../model/urls";
import { FILES_MESSAGE, MAY_BE_KEPT, UNSENT_NOTE } from "../offline/names";
import { NoticePanel } from "../ui";
import { noticePage, siteAt } from "./notices";
import type { Reply } from "./replies";

const TELL_WORKER = `navigator.serviceWorker?.ready.then(r=>new PerformanceObserver(l=>r.active?.postMessage({${FILES_MESSAGE}:l.getEntries().map(e=>e.name)})).observe({type:"resource",buffered:true}))`;

/** For the head of a post that anyone may read. */
export const KeepOffline = (): ReactNode => <script {...{ [MAY_BE_KEPT]: "" }}>{TELL_WORKER}</script>;

export function offlineNotice({ searchParams }: URL): Reply {
  const site = siteAt(searchParams.get("at") ?? blogPath());
  const { title, message, unsent, retry } = stringsOf(site).offline;
  // It is shown at the address that was asked for, which is where an empty link leads.
  return noticePage(
    site,
    { status: 200, title },
    <NoticePanel title={title} action={{ title: retry, path: "" }}>
      {message}{" "}
      <strong hidden {...{ [UNSENT_NOTE]: "" }}>
        {unsent}
      </strong>
    </NoticePanel>,
  );
}
