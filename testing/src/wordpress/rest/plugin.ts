// The companion plugin's routes.

import { previewToken, unixTime } from "../../signatures";
import { isDefault, staticPage, tagOf } from "../languages";
import { languageHome } from "../links";
import { byId, type Site } from "../site";
import type { Json, Reply } from "./collection";
import { pluginFields } from "./plugin-fields";
import { presentPost } from "./posts";
import { Query, RestError } from "./query";
import { isCurrentPlugin } from "./versions";

const PREVIEW_FIELDS = "blogzone_language,blogzone_translations,blogzone_comments_open";

const staticPages = (site: Site, code?: string): Json => ({
  frontPage: staticPage(site, "frontPage", code)?.id ?? 0,
  postsPage: staticPage(site, "postsPage", code)?.id ?? 0,
});

const languagesOf = (site: Site): Json[] | undefined =>
  site.settings.languages?.map((language) => ({
    code: language.code,
    tag: tagOf(language),
    name: language.name,
    isDefault: isDefault(site, language.code),
    home: languageHome(site, language.code),
    siteName: language.siteName ?? site.settings.name,
    description: language.description ?? site.settings.description,
    dateFormat: language.dateFormat ?? site.settings.plugin?.dateFormat ?? "F j, Y",
    ...staticPages(site, language.code),
    menu: language.menu ?? (isDefault(site, language.code) ? (site.settings.menu ?? []) : []),
  }));

export function pluginIndex(site: Site): Json | undefined {
  const { settings } = site;
  if (!settings.plugin) return undefined;
  return {
    version: settings.plugin.version ?? "0.5.0",
    language: settings.plugin.language ?? "en-US",
    dateFormat: settings.plugin.dateFormat ?? "F j, Y",
    discouragesSearch: settings.discouragesSearch,
    commentsNeedLogin: settings.commentsNeedLogin,
    commentsNeedNameAndEmail: settings.commentsNeedNameAndEmail,
    ...(isCurrentPlugin(site) && {
      protocol: 2,
      authorArchives: !settings.seo?.noAuthorArchives,
      pages: true,
      reading: { postsPerPage: 12, feedLength: 20, feedSummary: false, ...settings.reading },
      discussion: { threadDepth: 5, newestFirst: false, ...settings.discussion },
      ...staticPages(site),
      public: { types: Object.keys(settings.types ?? {}), taxonomies: Object.keys(settings.taxonomies ?? {}) },
      menu: settings.menu ?? [],
      languages: languagesOf(site),
    }),
    connected: true,
    siteUrl: settings.plugin.siteUrl,
  };
}

/** `embed` follows the post's links as an editor, who may read a draft's terms and image. */
export function getPreview(query: Query, id: number, embed: (editor: Query, post: Json) => Json): Reply {
  const { site } = query;
  const token = query.text("token");
  const [expires = 0, user = 0] = token.split(".").map(Number);
  if (token !== previewToken(site.settings.plugin?.secret ?? "", id, expires, user)) {
    throw new RestError(403, "blogzone_token_invalid", "The token is not valid.");
  }
  if (expires < unixTime()) throw new RestError(401, "blogzone_token_expired", "The token has expired.");
  const post = byId(site.posts, id);
  if (!post || post.status === "trash") throw new RestError(404, "rest_post_invalid_id", "No such post.");

  const editor = new Query(site, new URLSearchParams({ _embed: "author,wp:featuredmedia,wp:term" }), true);
  const shown = embed(editor, presentPost(editor, { ...post, ...post.autosave }, true));
  const { _links, yoast_head, yoast_head_json, ...fields } = shown;
  const added = pluginFields(new Query(site, new URLSearchParams({ _fields: PREVIEW_FIELDS }), true), { post });
  return { body: { ...fields, ...added, edit_link: `${site.settings.url}/wp-admin/post.php?post=${id}&action=edit` } };
}
