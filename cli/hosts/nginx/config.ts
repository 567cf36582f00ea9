import { resolve } from "node:path";
import { type Routing, readRouting } from "../../routing/rules";
import { locations, replacedHeaders } from "./locations";
import { ruleDirectives } from "./rules";
import { block, quote, set, variable, variableName } from "./syntax";
import { toUpstreams, type Upstream } from "./upstreams";

interface NginxOptions {
  vercelJson: string;
  /** The SPA's built files, on the machine that runs nginx. */
  root: string;
  /** Stands in for the origin that vercel.json forwards /blog to. */
  zone?: string;
  /** A port, or an address and a port. By default 80, or 443 with a certificate. */
  listen?: string;
  serverName?: string;
  cacheDir?: string;
  certificate?: { cert: string; key: string };
}

/** vercel.json as a file for nginx's conf.d. */
export function nginxConfig(options: NginxOptions): string {
  const routing = readRouting(options.vercelJson);
  const upstreams = toUpstreams(routing, options.zone);
  const cacheDir = path(options.cacheDir ?? "/var/cache/nginx/blogzone");
  const lines = [
    "# Generated from vercel.json by `blogzone nginx`. Change that file and generate this one again.",
    "",
    "variables_hash_bucket_size 128;",
    `proxy_cache_path ${cacheDir} levels=1:2 keys_zone=blogzone:10m max_size=1g inactive=1d use_temp_path=off;`,
    ...[...upstreams.values()].flatMap(({ name, address }) =>
      // Node closes an idle connection after 5 s. Closing it first keeps a form's POST from meeting a closed one.
      block(`upstream ${name}`, `server ${address};`, "keepalive 32;", "keepalive_timeout 4s;"),
    ),
    ...maps(routing),
    "",
    ...server(options, routing, upstreams),
  ];
  return `${lines.join("\n")}\n`;
}

function maps(routing: Routing): string[] {
  const map = (from: string, to: string, ...cases: string[]) => block(`map ${from} $${variableName(to)}`, cases);
  return [
    ...block("geo $blogzone_dollar", 'default "$";'),
    ...map("$args", "more_args", '"" "";', 'default "&$args";'),
    "# Browsers read a leading // or /\\ as another host.",
    ...map("$blogzone_location", "safe_location", `${quote("~^[/\\\\]+(.*)")} /$1;`, "default $blogzone_location;"),
    ...map("$upstream_status", "is_error", '"~^(200|301|304|308)$" "";', "default 1;"),
    ...map("$upstream_http_content_type", "is_rsc", "~^text/x-component 1;", 'default "";'),
    ...map("$upstream_http_cache_control", "is_unshared", '"~^public,.* s-maxage=[1-9]" "";', "default 1;"),
    ...map("$uri", "forward", `"~^${routing.basePath}(/|$)" @blog;`, "default @forward;"),
    "# A header from vercel.json takes the place of the upstream's, or of the default for files.",
    ...map(
      "$blogzone_set_cache_control",
      "file_cache",
      '"" "public, max-age=0, must-revalidate";',
      "default $blogzone_set_cache_control;",
    ),
    ...replacedHeaders(routing).flatMap((name) => {
      const own = variable(`set_${name}`);
      return map(own, `out_${name}`, `"" $upstream_http_${name.replaceAll("-", "_")};`, `default ${own};`);
    }),
  ];
}

function server(options: NginxOptions, routing: Routing, upstreams: Map<string, Upstream>): string[] {
  const { certificate, listen = certificate ? "443" : "80", serverName = "_" } = options;
  if (!/^(([\w.-]+|\[[\da-f:]+\]):)?\d{1,5}$/i.test(listen)) {
    throw new Error(`nginx must listen on a port, or an address and a port, not ${JSON.stringify(listen)}.`);
  }
  const names = serverName.trim().split(/[\s,]+/);
  if (names.some((name) => !/^[\w.*-]+$/.test(name))) {
    throw new Error(`The server name must be a host name, like example.com, not ${JSON.stringify(serverName)}.`);
  }
  const choose = (origin: string) => {
    const { name, url } = upstreams.get(origin) as Upstream;
    return [set("upstream", `${url.protocol}//${name}`), set("host", url.host), set("tls_name", url.hostname)];
  };
  return block(
    "server",
    `listen ${listen}${certificate ? " ssl" : ""};`,
    /^\d+$/.test(listen) && `listen [::]:${listen}${certificate ? " ssl" : ""};`,
    certificate && [`ssl_certificate ${path(certificate.cert)};`, `ssl_certificate_key ${path(certificate.key)};`],
    `server_name ${names.join(" ")};`,
    `root ${path(options.root)};`,
    "absolute_redirect off;",
    "server_tokens off;",
    // As much as the zone reads of a form with large files, so that the reader gets their text back.
    "client_max_body_size 100m;",
    "gzip on;",
    "gzip_vary on;",
    "gzip_proxied any;",
    "gzip_min_length 1024;",
    `gzip_types ${COMPRESSED_TYPES};`,
    "",
    ruleDirectives(routing, choose),
    "",
    locations(routing, [...upstreams.values()]),
  );
}

const COMPRESSED_TYPES =
  "text/plain text/css text/xml text/markdown text/javascript text/x-component image/svg+xml application/javascript " +
  "application/json application/manifest+json application/xml application/rss+xml application/wasm";

function path(given: string): string {
  if (given.includes("$")) throw new Error(`nginx cannot use a path with a $ in it: ${given}`);
  return quote(resolve(given));
}
