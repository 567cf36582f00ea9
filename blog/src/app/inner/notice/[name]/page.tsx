// The pages that the front shows in place of Next's errors, and the frame it puts form replies in.
import { strings } from "@blogzone/theme/strings";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { dependOn } from "../../../../cache/lifetime";
import { SLOT_ID } from "../../../../front/notices";
import { unlistedMetadata } from "../../../../seo/metadata";
import { Document, NotFoundPage, UnavailablePage } from "../../../../ui";
import { lastKnownSite } from "../../../../wordpress/site";
import { TAG } from "../../../../wordpress/tags";

interface Props {
  params: Promise<{ name: string }>;
}

export const revalidate = 10;
export const generateStaticParams = (): [] => [];

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { name } = await params;
  // A fragment brings its own title.
  if (name === "frame") return { robots: "noindex, nofollow" };
  return unlistedMetadata(
    name === "unavailable" ? strings.unavailable.title : strings.notFound.title,
    await lastKnownSite(),
  );
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  const [{ name }, site] = await Promise.all([params, lastKnownSite(), dependOn([TAG.site])]);
  if (name === "not-found") return <NotFoundPage site={site} />;
  if (name === "unavailable") return <UnavailablePage site={site} />;
  if (name !== "frame") notFound();
  return (
    <Document site={site}>
      <template id={SLOT_ID} />
    </Document>
  );
}
