import { site } from "@blogzone/theme/site";
import { strings } from "@blogzone/theme/strings";
import type { ReactNode } from "react";

/** Bare, because every page's payload carries it. Readers get inner/notice/not-found in its place. */
export default function NotFound(): ReactNode {
  return (
    <html lang={site.language}>
      <body>{strings.notFound.title}</body>
    </html>
  );
}
