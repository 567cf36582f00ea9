import { type ReactNode, useContext } from "react";
import { preload } from "react-dom";
import { stringsOf } from "../config";
import type { Body, Post } from "../model/content";
import type { PostView } from "../model/views";
import { withBlocks } from "../slots/blocks";
import { hasSlot } from "../slots/components";
import { RenderingContext } from "../slots/page";
import { toSlotPost } from "../slots/props";
import { LayoutSlot, Slot } from "../slots/slot";
import { Comments } from "./comments";
import { Document } from "./document";
import { FeaturedImage } from "./featured-image";
import { MembersPanel } from "./members-panel";
import { MoveOnIfUnlocked, PasswordForm } from "./password-form";
import { PostCard } from "./post-card";
import { PostFooter } from "./post-footer";
import { PostHeader } from "./post-header";
import { type Preview, PreviewBanner } from "./preview-banner";
import { layoutParts } from "./site-context";
import { TableOfContents } from "./table-of-contents";

interface PostPageProps {
  view: PostView;
  head: ReactNode;
  preview?: Preview;
}

export function PostPage({ view, head, preview }: PostPageProps) {
  const strings = stringsOf(view.site);
  const { post, discussion, related } = view;
  const article = {
    header: <PostHeader post={post} ancestors={view.ancestors} />,
    picture: post.image && <FeaturedImage image={post.image} caption={post.imageCaption} />,
    body: (
      <>
        <BesidePost name="BeforePost" post={post} />
        {post.body ? <PostBody post={post} body={post.body} /> : <PasswordForm post={post} />}
        {post.membersUrl && <MembersPanel url={post.membersUrl} />}
        <BesidePost name="AfterPost" post={post} />
      </>
    ),
    footer: <PostFooter view={view} />,
  };
  const after = {
    comments: discussion && <Comments post={post} discussion={discussion} />,
    related: related.length > 0 && (
      <section className="related">
        <h2 className="rule-title">{strings.post.related}</h2>
        <div className="cards">
          {related.map((other) => (
            <PostCard key={other.id} post={other} heading="h3" />
          ))}
        </div>
      </section>
    ),
  };
  const layout = hasSlot("PostLayout") && (
    <LayoutSlot
      name="PostLayout"
      props={{ post: toSlotPost(post), related: related.map(toSlotPost) }}
      parts={{ ...layoutParts(view.site, article, "post"), ...layoutParts(view.site, after) }}
    />
  );
  return (
    <Document
      site={view.site}
      translations={view.translations}
      head={
        <>
          {head}
          {!post.body && <MoveOnIfUnlocked id={post.id} />}
        </>
      }
      banner={preview && <PreviewBanner {...preview} />}
      page={{ kind: preview ? "preview" : "post", path: post.path }}
      layout={layout}
    >
      <article className="post">
        {article.header}
        {article.picture}
        {article.body}
        {article.footer}
      </article>
      {after.comments}
      {after.related}
    </Document>
  );
}

function BesidePost({ name, post }: { name: "BeforePost" | "AfterPost"; post: Post }) {
  if (!hasSlot(name)) return null;
  return (
    <div className="beside-post">
      <Slot name={name} props={() => ({ post: toSlotPost(post) })} />
    </div>
  );
}

function PostBody({ post, body }: { post: Post; body: Body }) {
  const html = withBlocks(body.html, post, useContext(RenderingContext));
  if (body.preload) {
    const { src, srcSet, sizes } = body.preload;
    preload(src, { as: "image", imageSrcSet: srcSet, imageSizes: sizes, fetchPriority: "high" });
  }
  return (
    <>
      <TableOfContents body={body} />
      {body.css && <style>{body.css}</style>}
      {/* biome-ignore lint/security/noDangerouslySetInnerHtml: sanitised by html/ */}
      <div className="content" dangerouslySetInnerHTML={{ __html: html }} />
    </>
  );
}
