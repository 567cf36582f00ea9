/** What a site's components file may export, besides the components that `blocks` names. */
export const SLOTS = [
  "Header",
  "Footer",
  "Head",
  "BeforePost",
  "AfterPost",
  "PostCard",
  "PostLayout",
  "ListLayout",
  "Providers",
] as const;

/** On <html>, for an app whose CSS shows no dark-mode switch. The browser keeps it true. */
export const SCHEME_ATTRIBUTE = "data-bz-scheme";

/** The export by which a site adds a CSS-in-JS library. It runs on the server alone. */
export const COLLECT_STYLES = "collectStyles";

/** Among the site's exports: the router that the build adds. */
export const ROUTER = "BlogzoneRouter";

/** Twice round a live component: React's container, and its first element. Unlike a div, it may stand in a paragraph. */
export const ROOT_TAG = "bz-root";
