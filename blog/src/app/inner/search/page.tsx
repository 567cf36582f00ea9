import { strings } from "@blogzone/theme/strings";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { STATUS_META } from "../../../front/notices";
import { LIMITS } from "../../../model/limits";
import { parsePageNumber } from "../../../model/slugs";
import type { ListView } from "../../../model/views";
import { searchSeo } from "../../../seo/derive";
import { toMetadata } from "../../../seo/metadata";
import { shorten } from "../../../seo/shorten";
import { ListPage } from "../../../ui";
import { readSearch } from "../../../wordpress/answers";
import { lastKnownSite } from "../../../wordpress/site";

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

const search = cache(async (typed: string, page: number): Promise<ListView> => {
  const words = typed.replace(/[\p{Cc}\s]+/gu, " ").trim();
  if (words && [...words].length <= LIMITS.searchLength) {
    const view = await readSearch(words, page);
    return page > 1 && !view.posts.length && !view.pagination.olderPath ? notFound() : view;
  }
  const problem = words ? strings.search.tooLong(LIMITS.searchLength) : undefined;
  const nothing = { description: "", posts: [], topics: [], pages: [], pagination: { page: 1 } };
  return {
    ...nothing,
    site: await lastKnownSite(),
    kind: "search",
    title: shorten(words, LIMITS.searchLength),
    problem,
  };
});

async function read({ searchParams }: Props): Promise<ListView> {
  const { s, paged } = await searchParams;
  return search([s].flat()[0] ?? "", parsePageNumber([paged].flat()[0]) ?? 1);
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const view = await read(props);
  return { ...toMetadata(searchSeo(view), view.site), ...(view.problem && { other: { [STATUS_META]: 400 } }) };
}

export default async function Page(props: Props): Promise<ReactNode> {
  return <ListPage view={await read(props)} />;
}
