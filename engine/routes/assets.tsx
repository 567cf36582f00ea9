// The stylesheet, fonts and what components need. They are in the bundle, so they work on a host that serves no files.

import type { ReactNode } from "react";
import { build, perInstance } from "../instance";
import { ASSETS_PATH, BASE_PATH_FILE, blogPath } from "../model/urls";
import { linksInApp, linksInBlog } from "../offline/links";
import { LINKS_FILE, WORKER_FILE } from "../offline/names";
import { CACHE } from "./headers";
import type { Reply } from "./replies";

const stylesheetPath = (): string => `${ASSETS_PATH}/${build().stylesheet}`;

export function AssetTags(): ReactNode {
  return (
    <>
      {build().preloadedFonts.map((font) => (
        <link key={font} rel="preload" as="font" href={font} crossOrigin="" />
      ))}
      <script>{linksInBlog(blogPath())}</script>
      <link rel="stylesheet" href={stylesheetPath()} />
    </>
  );
}

const fact = (body: string): Reply => ({
  status: 200,
  headers: { "content-type": "text/plain", "cache-control": CACHE.error },
  body,
});

const linksScript = (): Reply => ({
  status: 200,
  headers: { "content-type": "text/javascript", "cache-control": "public, max-age=300, s-maxage=300" },
  body: linksInApp(blogPath(), stylesheetPath()),
});

const decoded = perInstance(() => new Map<string, Reply["body"]>());

export function asset(name: string): Reply | undefined {
  if (name === BASE_PATH_FILE) return fact(blogPath());
  if (name === LINKS_FILE) return linksScript();
  const isOwn = Object.hasOwn(build().assets, name);
  // A page from before a deploy is better off with this build's styles than with none.
  const current = isOwn ? name : /^styles-\w+\.css$/.test(name) ? build().stylesheet : "";
  const file = build().assets[current];
  if (!file) return undefined;
  const body = decoded().get(current) ?? Buffer.from(file.base64, "base64");
  decoded().set(current, body);
  const headers = {
    "content-type": file.type,
    // The worker's name has no hash. Vercel's CDN may keep it too, since each deploy starts that afresh.
    "cache-control": isOwn && name !== WORKER_FILE ? CACHE.asset : CACHE.error,
    "x-content-type-options": "nosniff",
    ...(isOwn && { "vercel-cdn-cache-control": "max-age=31536000" }),
  };
  return { status: 200, headers, body };
}
