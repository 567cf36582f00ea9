import type { Metadata } from "next";
import { notFound, permanentRedirect } from "next/navigation";
import { cache, type ReactNode } from "react";
import { fromParams } from "../../../model/address";
import type { ListAnswer, PostAnswer } from "../../../model/views";
import { listSeo, postSeo } from "../../../seo/derive";
import { toJsonLd } from "../../../seo/graph";
import { toMetadata } from "../../../seo/metadata";
import { ListPage, PostPage } from "../../../ui";
import { readAnswer } from "../../../wordpress/answers";

interface Props {
  params: Promise<{ path?: string[] }>;
}

export const revalidate = 300;
export const generateStaticParams = (): [] => [];

const read = cache(async (...path: string[]): Promise<PostAnswer | ListAnswer> => {
  const answer = await readAnswer(fromParams(path) ?? notFound());
  if (answer.kind === "moved") permanentRedirect(answer.path);
  if (answer.kind === "missing") notFound();
  return answer;
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const answer = await read(...((await params).path ?? []));
  const { site } = answer.view;
  return answer.kind === "post"
    ? toMetadata(postSeo(answer), site, answer.view.post)
    : toMetadata(listSeo(answer), site);
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  const answer = await read(...((await params).path ?? []));
  if (answer.kind === "post") return <PostPage view={answer.view} jsonLd={toJsonLd(postSeo(answer).graph)} />;
  return <ListPage view={answer.view} jsonLd={toJsonLd(listSeo(answer).graph)} />;
}
