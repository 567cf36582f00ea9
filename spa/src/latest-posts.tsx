import { usePosts } from "./lib/blog-client";
import { BLOG_PATH } from "./theme/blog-path";
import { ZoneLink } from "./zone-link";

const SIZES = "(min-width:1280px) 380px, (min-width:1024px) 30vw, (min-width:640px) 45vw, 91vw";

/** Shows nothing until the posts arrive, or if they never do. Put it last on a page, so that nothing moves. */
export function LatestPosts() {
  const { posts } = usePosts({ limit: 3 });
  if (posts.length === 0) return null;
  return (
    <section className="column-page mt-20 sm:mt-28">
      <div className="mb-8 flex flex-wrap items-center justify-between gap-4">
        <h2 className="headline text-title">From the blog</h2>
        <ZoneLink className="button quiet" href={BLOG_PATH}>
          All posts
        </ZoneLink>
      </div>
      <div className="cards">
        {posts.map(({ id, title, path, excerpt, published, image }) => (
          <article key={id} className={image ? "card" : "card plain"}>
            {image && <img src={image.src} srcSet={image.srcSet} sizes={SIZES} alt={image.alt} loading="lazy" />}
            <div>
              <h3>
                <ZoneLink href={path}>{title || "Untitled"}</ZoneLink>
              </h3>
              {excerpt && <p>{excerpt}</p>}
              <footer>
                <time dateTime={published.utc}>{published.label}</time>
              </footer>
            </div>
          </article>
        ))}
      </div>
    </section>
  );
}
