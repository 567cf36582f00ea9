// Rendered once, by the build.
export default function Article() {
  return (
    <article>
      <h1>{process.env.ARTICLE_TITLE}</h1>
      {/* biome-ignore lint/security/noDangerouslySetInnerHtml: the benchmark's own article */}
      <div dangerouslySetInnerHTML={{ __html: process.env.ARTICLE_HTML }} />
    </article>
  );
}
