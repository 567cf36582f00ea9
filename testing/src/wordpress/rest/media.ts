import { home, mediaUrl } from "../links";
import type { MediaRecord } from "../records";
import { byId, type Site } from "../site";
import { paragraph, utcDate } from "../text";
import { among, type Json, list, type Reply } from "./collection";
import { type Query, RestError } from "./query";

const FIRST_UPLOAD = "2026-01-01T00:00:00Z";
const WIDTHS = { thumbnail: 150, medium: 300, medium_large: 768, large: 1024, "1536x1536": 1536 };

const isReadable = (query: Query, media: MediaRecord) =>
  query.signedIn || !media.parent || byId(query.site.posts, media.parent)?.status === "publish";

export function listMedia(query: Query): Reply {
  return list(query, query.site.media, {
    tests: [(media) => isReadable(query, media), among(query.ids("parent"), (media) => media.parent)],
    orderBy: { date: (media) => media.id, modified: (media) => media.modified ?? FIRST_UPLOAD },
    order: "desc",
    present: (media) => presentMedia(query.site, media),
    refusesPastEnd: true,
  });
}

export function getMedia(query: Query, id: number): Reply {
  const media = byId(query.site.media, id);
  if (!media) throw new RestError(404, "rest_post_invalid_id", "No such file.");
  if (!isReadable(query, media)) throw new RestError(401, "rest_forbidden", "Not allowed.");
  return { body: presentMedia(query.site, media) };
}

function presentMedia(site: Site, media: MediaRecord): Json {
  const size = (width: number) => {
    const height = Math.round((media.height * width) / media.width);
    const suffix = width === media.width ? "" : `-${width}x${height}`;
    const file = `${media.slug}${suffix}.png`;
    return { file, width, height, mime_type: "image/png", source_url: mediaUrl(site, media, suffix) };
  };
  const smaller = Object.entries(WIDTHS).filter(([, width]) => width < media.width);
  return {
    id: media.id,
    slug: media.slug,
    modified_gmt: utcDate(media.modified ?? FIRST_UPLOAD),
    type: "attachment",
    link: `${home(site)}/?attachment_id=${media.id}`,
    title: { rendered: media.slug },
    caption: { rendered: paragraph(media.caption) },
    alt_text: media.alt,
    media_type: "image",
    mime_type: "image/png",
    media_details: {
      width: media.width,
      height: media.height,
      file: `2026/01/${media.slug}.png`,
      sizes: { ...Object.fromEntries(smaller.map(([name, width]) => [name, size(width)])), full: size(media.width) },
    },
    post: media.parent || null,
    source_url: mediaUrl(site, media),
  };
}
