import { strings } from "@blogzone/theme/strings";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { STATUS_META } from "../../../../front/notices";
import { checkPreviewToken } from "../../../../guards/signatures";
import { parseId } from "../../../../model/slugs";
import { unlistedMetadata } from "../../../../seo/metadata";
import { settings } from "../../../../settings";
import { NoticePage, PostPage } from "../../../../ui";
import { type Preview, readPreview } from "../../../../wordpress/preview";
import { lastKnownSite } from "../../../../wordpress/site";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ token?: string | string[] }>;
}

const { expiredTitle, invalidTitle, renew, setup } = strings.preview;
const REFUSALS = {
  expired: { status: 401, title: expiredTitle, advice: renew },
  forged: { status: 403, title: invalidTitle, advice: `${renew} ${setup}` },
  "not-set-up": { status: 403, title: invalidTitle, advice: setup },
};

const open = cache(async (id: number, token: string): Promise<Preview> => {
  const { secret } = settings();
  const verdict = secret ? checkPreviewToken(secret, id, token) : "not-set-up";
  return verdict === "ok" ? readPreview(id, token) : { kind: verdict };
});

async function read({ params, searchParams }: Props): Promise<Preview> {
  return open(parseId((await params).id) ?? notFound(), String((await searchParams).token));
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const preview = await read(props);
  if (preview.kind === "missing") notFound();
  const referrer = "no-referrer";
  if (preview.kind === "open") {
    const { post, site } = preview.answer.view;
    return { ...unlistedMetadata(`${strings.preview.title}: ${post.title}`, site), referrer };
  }
  const { title, status } = REFUSALS[preview.kind];
  return { ...unlistedMetadata(title, await lastKnownSite()), referrer, other: { [STATUS_META]: status } };
}

export default async function Page(props: Props): Promise<ReactNode> {
  const preview = await read(props);
  if (preview.kind === "missing") notFound();
  if (preview.kind === "open")
    return <PostPage view={preview.answer.view} preview={{ editUrl: preview.editUrl, status: preview.status }} />;
  const { title, advice } = REFUSALS[preview.kind];
  return (
    <NoticePage site={await lastKnownSite()} title={title}>
      {advice}
    </NoticePage>
  );
}
