// The smallest site that passes verify.sh, for tests to break in one way at a time.
import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body?: string | Buffer;
  hang?: boolean;
  /** What a browser's navigation gets instead. */
  toBrowser?: Reply;
  /** What a request with X-Forwarded-For gets instead. */
  toForwarded?: Reply;
}

/** Replies by path. `*` answers any other path; `/blog/*` any other below /blog. */
export type Routes = Record<string, Reply>;

const typed = (type: string, body: string, cache = "public, max-age=0, s-maxage=60"): Reply => ({
  headers: { "content-type": type, "cache-control": cache },
  body,
});

export const html = (body: string): Reply => typed("text/html; charset=utf-8", body);
export const text = (body: string): Reply => typed("text/plain", body);
export const script = (body: string): Reply => typed("text/javascript", body, "public, max-age=31536000, immutable");
export const xml = (body: string): Reply => typed("application/xml", `<?xml version="1.0"?>\n${body}\n`);
export const json = (status: number, value: unknown): Reply => ({
  ...typed("application/json", JSON.stringify(value), "no-store"),
  status,
});
export const redirect = (location: string, status = 308): Reply => ({ status, headers: { location } });

export const shell = html('<!doctype html><script src="/registerSW.js"></script><div id="root"></div>');

export const page = (canonical: string, head = "", lang = "en-US"): Reply =>
  html(`<!doctype html><html lang="${lang}"><head><meta name="generator" content="Blogzone"/>${head}
    <link rel="canonical" href="${canonical}"/><link rel="stylesheet" href="/_next/static/a.css"/>
    <script src="/_next/static/a.js" async=""></script></head>
    <body><img alt="" src="/_next/image?url=a.png&amp;w=640"/><img src="https://pictures.example/b.png"/></body></html>`);

export const sitemap = (urls: string[], lastmod = "2026-01-02T03:04:05Z"): Reply =>
  xml(`<urlset>${urls.map((url) => `<url><loc>${url}</loc><lastmod>${lastmod}</lastmod></url>`).join("\n")}</urlset>`);

type Alternates = Record<string, string>;

/** /blog/hello and its French translation. Each argument lists what one place says of them. */
export function translated(
  origin: string,
  change: { english?: Alternates; french?: Alternates; listed?: Alternates; frenchLang?: string } = {},
): Routes {
  const usual = { "en-US": "/blog/hello", "fr-FR": "/blog/fr/salut", "x-default": "/blog/hello" };
  const links = (tag: string, changed?: Alternates): string =>
    Object.entries({ ...usual, ...changed })
      .filter(([, href]) => href)
      .map(([code, href]) => `<${tag}="${code}" rel="alternate" href="${new URL(href, origin)}"/>`)
      .join("");
  const entry = (path: string, more = ""): string => `<url><loc>${origin}${path}</loc>${more}</url>`;
  const listed = links("xhtml:link hreflang", change.listed);
  return {
    // React writes the attribute with a capital.
    "/blog/hello": page(`${origin}/blog/hello`, links("link hrefLang", change.english)),
    "/blog/fr/salut": page(`${origin}/blog/fr/salut`, links("link hrefLang", change.french), change.frenchLang ?? "fr"),
    "/blog/sitemap.xml": xml(
      `<urlset>${entry("/blog")}${entry("/blog/hello", listed)}${entry("/blog/fr/salut", listed)}</urlset>`,
    ),
  };
}

export const feed = (...urls: string[]): Reply =>
  xml(`<rss version="2.0">${urls.map((url) => `<item><link>${url}</link></item>`).join("")}</rss>`);

export const worker = (options: string): Reply =>
  script(`e.registerRoute(new e.NavigationRoute(e.createHandlerBoundToURL("index.html")${options}))`);

const healthy = (origin: string): Routes => ({
  "*": shell,
  "/registerSW.js": script("navigator.serviceWorker.register('/sw.js', { scope: '/' })"),
  "/sw.js": worker(String.raw`,{denylist:[/^\/api\//,/^\/blog(?:[/?]|$)/]}`),
  "/robots.txt": text(`User-agent: *\nDisallow: /dashboard\nSitemap: ${origin}/blog/sitemap.xml\n`),
  "/blog": page(`${origin}/blog`),
  "/blog/hello": page(`${origin}/blog/hello`),
  "/blog/second": page(`${origin}/blog/second`),
  "/blog/*": { ...html("Not found"), status: 404 },
  "/blog/sitemap.xml": sitemap(["", "/hello", "/second"].map((path) => `${origin}/blog${path}`)),
  "/blog/feed.xml": feed(`${origin}/blog/hello`),
  "/blog/api/health": json(200, { status: "ok" }),
  "/blog/api/revalidate": json(401, { error: "No signature" }),
  "/_next/static/a.css": {
    ...script(""),
    headers: { "content-type": "text/css", "cache-control": "max-age=31536000" },
  },
  "/_next/static/a.js": script(""),
  "/_next/image": typed("image/webp", ""),
});

function answer(routes: Routes, { pathname, search }: URL): Reply {
  if (routes[pathname]) return routes[pathname];
  if (pathname.startsWith("/blog") && pathname.endsWith("/")) return redirect(pathname.slice(0, -1) + search);
  return routes[pathname.startsWith("/blog/") ? "/blog/*" : "*"] ?? {};
}

/**
 * `change` returns the routes that differ from a healthy site's. `origin` is the one that pages name as theirs.
 * The server is an HTTP proxy too, so that a test can give the site any host name and see every request made.
 */
export async function startFakeSite(change: (origin: string) => Routes = () => ({}), origin?: string) {
  const requests: { url: URL; headers: IncomingHttpHeaders }[] = [];
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const routes = { ...healthy(origin ?? url), ...change(origin ?? url) };

  server.on("request", (request, response) => {
    const asked = new URL(request.url ?? "", url);
    requests.push({ url: asked, headers: request.headers });
    const usual = answer(routes, asked);
    const { "sec-fetch-mode": mode, "x-forwarded-for": forwarded } = request.headers;
    const reply = (mode === "navigate" && usual.toBrowser) || (forwarded && usual.toForwarded) || usual;
    if (!reply.hang) response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  });
  server.on("connect", (request, socket) => {
    requests.push({ url: new URL(`https://${request.url}`), headers: request.headers });
    socket.destroy();
  });
  return { url, requests, close: () => server.close().closeAllConnections() };
}
