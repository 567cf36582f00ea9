import type { HtmlTagDescriptor, Plugin } from "vite";
import { site } from "../src/theme/site.ts";

const tag = (name: string, attrs: HtmlTagDescriptor["attrs"]): HtmlTagDescriptor => ({
  tag: name,
  attrs,
  injectTo: "head",
});

/** Fills index.html's <head> from the theme. */
export function head(): Plugin {
  return {
    name: "blogzone:head",
    transformIndexHtml: (html, { bundle = {} }) => ({
      html: html
        .replace('<html lang="en">', `<html lang="${site.language}">`)
        // The first frame waits for the app: see src/main.tsx. Vite would drop the attribute from index.html.
        .replace('<script type="module" crossorigin', '$& blocking="render"'),
      tags: [
        { tag: "title", children: site.name.replaceAll("&", "&amp;").replaceAll("<", "&lt;"), injectTo: "head" },
        tag("meta", { name: "description", content: site.description }),
        ...Object.entries(site.colors).map(([scheme, { page }]) =>
          tag("meta", { name: "theme-color", media: `(prefers-color-scheme: ${scheme})`, content: page }),
        ),
        // Vercel marks a preview noindex only at its vercel.app address, and not at a branch's own domain.
        ...(process.env.VERCEL_ENV === "preview" ? [tag("meta", { name: "robots", content: "noindex" })] : []),
        tag("link", { rel: "icon", href: "/favicon.svg" }),
        tag("link", { rel: "apple-touch-icon", href: "/apple-touch-icon.png" }),
        ...Object.keys(bundle)
          .filter((file) => /-latin-(?!ext).*\.woff2$/.test(file))
          .map((file) => tag("link", { rel: "preload", as: "font", href: `/${file}`, crossorigin: true })),
      ],
    }),
  };
}
