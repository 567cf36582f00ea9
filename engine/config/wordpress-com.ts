// A WordPress.com site that cannot have plugins has no /wp-json. Its API is on a shared host, with the site in the path.

export interface SharedApi {
  origin: string;
  /** A domain, or a number. */
  site: string;
}

const ORIGIN = "https://public-api.wordpress.com";

/** From one of that API's own URLs. */
export function parseSharedApi(url: URL): SharedApi | undefined {
  const path = url.searchParams.get("rest_route") ?? url.pathname;
  const pattern = url.searchParams.has("rest_route")
    ? /^\/sites\/([^/]+)/
    : /^\/(?:wp\/v2|rest\/v1[\d.]*)\/sites\/([^/]+)/;
  const site = pattern.exec(path)?.[1];
  return site && /^https?:$/.test(url.protocol) ? { origin: url.origin, site } : undefined;
}

/** From WP_BASE_URL. A site on a domain of its own is known only by what it advertises. */
export function sharedApiOf(base: string): SharedApi | undefined {
  const url = new URL(base);
  const isSubdomain = url.hostname.endsWith(".wordpress.com") && url.origin !== ORIGIN;
  return parseSharedApi(url) ?? (isSubdomain ? { origin: ORIGIN, site: url.hostname } : undefined);
}

/** Where any WordPress says that its REST API is. */
export function advertisedRoot(headers: Headers): URL | undefined {
  const address = /<([^<>]+)>;\s*rel="https:\/\/api\.w\.org\/"/.exec(headers.get("link") ?? "")?.[1];
  return URL.parse(address ?? "") ?? undefined;
}

export function advertisedSharedApi(headers: Headers): SharedApi | undefined {
  const root = advertisedRoot(headers);
  return root && parseSharedApi(root);
}

/** The site goes after the route's namespace. */
export function sharedApiUrl({ origin, site }: SharedApi, route: string): URL {
  if (!route) return new URL(`${origin}/wp-json/?rest_route=/sites/${site}/`);
  const [name, version, ...rest] = route.split("/");
  return new URL([origin, name, version, "sites", site, ...rest].join("/"));
}
