import { markdownPath } from "../../../../model/urls";
import { postSeo } from "../../../../seo/derive";
import { writePostMarkdown } from "../../../../seo/markdown";
import { settings } from "../../../../settings";
import { postFile } from "../../post-file";

export const revalidate = 300;
export const generateStaticParams = (): [] => [];

export async function GET(_: Request, { params }: { params: Promise<{ path: string[] }> }): Promise<Response> {
  return postFile((await params).path, markdownPath, (answer) => {
    const { post } = answer.view;
    const { canonical, index } = postSeo(answer);
    const headers = {
      "content-type": "text/markdown; charset=utf-8",
      link: `<${new URL(canonical, settings().siteUrl).href}>; rel="canonical"`,
      ...(!index && { "x-robots-tag": "noindex" }),
    };
    return post.body && new Response(writePostMarkdown(post, post.body.html, settings().siteUrl), { headers });
  });
}
