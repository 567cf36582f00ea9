import { bylineOf } from "../model/byline";
import type { PostSummary } from "../model/content";
import { toSlotPost } from "../slots/props";
import { Slot } from "../slots/slot";
import { Picture } from "./picture";
import { useStrings } from "./site-context";
import { Title } from "./title";

const SIZES = {
  lead: "(min-width:1280px) 672px, (min-width:768px) 53vw, 91vw",
  card: "(min-width:1280px) 380px, (min-width:1024px) 30vw, (min-width:640px) 45vw, 91vw",
};

interface PostCardProps {
  post: PostSummary;
  heading: "h2" | "h3";
  /** The index's top story, across the whole grid. */
  lead?: boolean;
  /** Its picture is likely on the first screen. */
  first?: boolean;
}

export function PostCard(card: PostCardProps) {
  return (
    <Slot name="PostCard" props={() => ({ post: toSlotPost(card.post), lead: Boolean(card.lead) })}>
      <StockCard {...card} />
    </Slot>
  );
}

function StockCard({ post, heading: Heading, lead, first }: PostCardProps) {
  const strings = useStrings();
  const section = post.type === "page" ? strings.search.page : post.categories[0]?.name;
  const label = lead && post.sticky ? strings.list.sticky : section;
  const excerpt = post.hasPassword ? strings.list.locked : post.isRestricted ? strings.members.card : post.excerpt;
  return (
    <article className={`card${lead ? " lead" : ""}${post.image ? "" : " plain"}`}>
      {post.image && <Picture image={post.image} sizes={lead ? SIZES.lead : SIZES.card} first={first} />}
      <div>
        {label && <p className="eyebrow">{label}</p>}
        <Heading>
          <a href={post.path}>
            <Title of={post} />
          </a>
        </Heading>
        {excerpt && <p>{excerpt}</p>}
        {post.kind === "post" && (
          <footer>
            {post.author && (
              <span>
                <bdi>{bylineOf(post)}</bdi>
              </span>
            )}
            <time dateTime={post.published.utc}>{post.published.label}</time>
          </footer>
        )}
      </div>
    </article>
  );
}
