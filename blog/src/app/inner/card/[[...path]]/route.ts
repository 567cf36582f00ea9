import { BLOG_PATH, socialCardPath } from "../../../../model/urls";
import { socialCard } from "../../../../seo/social-card";
import { settings } from "../../../../settings";
import { readAnswer } from "../../../../wordpress/answers";
import { postFile } from "../../post-file";

export const revalidate = 300;
export const generateStaticParams = (): [] => [];

export async function GET(_: Request, { params }: { params: Promise<{ path?: string[] }> }): Promise<Response> {
  const { path } = await params;
  const host = new URL(settings().siteUrl).host + BLOG_PATH;
  if (path) {
    return postFile(path, socialCardPath, ({ view: { post, site } }) =>
      socialCard({ title: post.title, siteName: site.name, note: post.author?.name ?? "", host }),
    );
  }
  const index = await readAnswer([]);
  if (index.kind !== "list") return new Response(null, { status: 404 });
  const { name, description } = index.view.site;
  return socialCard({ title: description, siteName: name, note: "", host });
}
