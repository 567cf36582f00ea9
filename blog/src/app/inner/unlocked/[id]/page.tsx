import type { Metadata } from "next";
import { cookies, headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache, type ReactNode } from "react";
import { PASSWORD_COOKIE, passwordInCookie, tryPassword } from "../../../../forms/password";
import { parseId } from "../../../../model/slugs";
import type { PostView } from "../../../../model/views";
import { unlistedMetadata } from "../../../../seo/metadata";
import { onMainDomain } from "../../../../settings";
import { PostPage } from "../../../../ui";

interface Props {
  params: Promise<{ id: string }>;
}

const read = cache(async (id: string): Promise<PostView> => {
  const password = passwordInCookie((await cookies()).get(PASSWORD_COOKIE)?.value);
  const result = await tryPassword(parseId(id) ?? notFound(), password, await headers());
  if (result.kind === "missing") notFound();
  return result.kind === "open" ? (await result.read()).view : redirect(result.link.path);
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { post, site } = await read((await params).id);
  return { ...unlistedMetadata(post.title, site), alternates: { canonical: onMainDomain(post.path) } };
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  return <PostPage view={await read((await params).id)} />;
}
