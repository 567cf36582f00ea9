import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { blogzone } from "../blog/vite.mjs";
import vercel from "../vercel.json" with { type: "json" };
import { head } from "./build/head.ts";
import { icons, MANIFEST_ICONS } from "./build/icons.ts";
import { noWorkerInDev } from "./build/no-worker-in-dev.ts";
import { zonePatterns } from "./build/zone-patterns.ts";
import { site } from "./src/theme/site.ts";

// `blogzone link` keeps this rule at the blog's path.
const blogPath = vercel.headers.find(({ source }) => source.includes(":rest"))?.source.split(":")[0] ?? "/blog";
const zones = zonePatterns(vercel.rewrites);

export default defineConfig({
  define: {
    BLOGZONE_BASE_PATH: JSON.stringify(blogPath),
    ZONE_PATTERNS: JSON.stringify(zones.map(({ source }) => source)),
  },
  // The socket has its own path because vercel.json may redirect "/".
  server: { host: "127.0.0.1", strictPort: true, ws: { path: "/@hmr" } },
  plugins: [
    react(),
    tailwindcss(),
    head(),
    { name: "blog-path", transformIndexHtml: (html) => html.replace('href="/blog"', `href="${blogPath}"`) },
    icons(),
    noWorkerInDev(),
    blogzone(),
    VitePWA({
      registerType: "autoUpdate",
      // Only registers. The plugin's virtual module would reload open pages, and wipe what is typed in them.
      injectRegister: "script-defer",
      manifest: {
        name: site.name,
        short_name: site.name,
        description: site.description,
        lang: site.language,
        theme_color: site.colors.light.page,
        background_color: site.colors.light.page,
        icons: MANIFEST_ICONS,
      },
      workbox: {
        navigateFallbackDenylist: zones,
        importScripts: ["sw-blog.js"],
        globPatterns: ["index.html", "registerSW.js", "favicon.svg", "assets/**"],
        globIgnores: ["**/*-latin-ext-*"],
        skipWaiting: true,
        clientsClaim: true,
      },
    }),
  ],
});
