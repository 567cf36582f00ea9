// REST hides a picture while the post that it was first uploaded to is not published, though other posts feature it.
// Our plugin adds such a picture to the post. Without the plugin, Yoast or oEmbed may tell of it.
import { z } from "zod";
import { optionalPart } from "../store/trace";
import { askYoastHead } from "../wordpress/own-head";
import { hasPassword, RestMedia, type RestPost } from "../wordpress/schemas";
import { present, readOne } from "../wordpress/transport/client";
import { unlessRefused } from "../wordpress/transport/errors";
import { siteIndex } from "./site";

const Picture = z.object({ url: z.string(), width: z.unknown(), height: z.unknown(), caption: z.string().catch("") });
type Picture = z.infer<typeof Picture>;

const Embed = z.record(z.string(), z.unknown());
const OPTIONAL = { optional: true };

async function askYoast(post: RestPost): Promise<Picture | undefined> {
  const head = await askYoastHead(post.link, siteIndex());
  return Picture.safeParse(head?.schema["@graph"].find((node) => String(node["@id"]).endsWith("#primaryimage"))).data;
}

/** It names a smaller copy, and no alternative text. */
async function askOEmbed(post: RestPost): Promise<Picture | undefined> {
  const embed = await readOne("oembed/1.0/embed", { url: post.link }, Embed, OPTIONAL);
  return Picture.safeParse({ url: embed.thumbnail_url, width: embed.thumbnail_width, height: embed.thumbnail_height })
    .data;
}

/** The featured images of `posts` that are not among `found`. */
export async function askHiddenImages(posts: RestPost[], found: RestMedia[]): Promise<RestMedia[]> {
  const lacking = posts.filter(
    (post) =>
      post.featured_media &&
      post.blogzone_image === undefined &&
      !hasPassword(post) &&
      !found.some(({ id }) => id === post.featured_media),
  );
  // Outside production, Yoast finds no post by its URL.
  const ask = async (post: RestPost): Promise<Picture | undefined> =>
    (await askYoast(post)) ?? unlessRefused(askOEmbed(post));
  const read = async (post: RestPost): Promise<RestMedia | undefined> => {
    const picture = await optionalPart(ask(post), undefined);
    // Yoast's caption is the alternative text where there is no other.
    const media = picture && { source_url: picture.url, alt_text: picture.caption, media_details: picture };
    return media && RestMedia.parse({ id: post.featured_media, ...media });
  };
  return (await Promise.all(lacking.map(read))).filter(present);
}
