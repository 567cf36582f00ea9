// Next sends React and a second copy of the page so that client components can come alive. A page with
// none has no use for either, and they are most of its weight.

/** How many client modules Next itself puts in each page's payload. */
const NEXT_OWN_IMPORTS = 6;
const PAYLOAD_START = '<script id="_R_"';
const NEXT_SCRIPTS =
  /<script src="\/_next\/[^>]*><\/script>|<script(?: id="_R_"[^>]*>|>\(?self\.__next_).*?<\/script>|<link rel="preload" as="script"[^>]*>/gs;

/** It edits only the head and what follows the page: an editor's HTML, in between, is never matched by a pattern. */
export function withoutHydration(html: string): string {
  const [headEnd, payload] = [html.indexOf("</head>"), html.indexOf(PAYLOAD_START)];
  if (headEnd < 0 || payload < headEnd) return html;
  const strip = (part: string): string => part.replace(NEXT_SCRIPTS, "");
  return strip(html.slice(0, headEnd)) + html.slice(headEnd, payload) + strip(html.slice(payload));
}

/** Any other count than Next's own keeps the scripts, so a page that gains a client component just works. */
export function withoutNeedlessHydration(html: string): string {
  const imports = html.slice(html.indexOf(PAYLOAD_START)).split(":I[").length - 1;
  // In development the scripts bring hot reload.
  return imports === NEXT_OWN_IMPORTS && process.env.NODE_ENV !== "development" ? withoutHydration(html) : html;
}
