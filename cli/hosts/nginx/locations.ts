import { type ErrorStatus, errorPage } from "../../routing/error-page";
import type { Routing } from "../../routing/rules";
import { headerNames } from "./rules";
import { block, quote, variableName } from "./syntax";
import type { Upstream } from "./upstreams";

const NEVER_KEPT = "$http_rsc $http_authorization $blogzone_is_rsc $blogzone_is_error";

const AS_TOLD = [
  "# A reply is kept for as long as its own Cache-Control says: never if it is private or sets a cookie.",
  "proxy_cache_background_update on;",
  `proxy_no_cache ${NEVER_KEPT};`,
];

const BRIEFLY = [
  "# No webhook reaches this cache, so it asks the zone whether a public page has changed, and never serves one stale.",
  "proxy_ignore_headers Cache-Control Expires;",
  "proxy_cache_valid 200 2s;",
  `proxy_no_cache ${NEVER_KEPT} $blogzone_is_unshared;`,
];

/** The blocks that carry out what the rules chose: send a file, forward, or say why neither worked. */
export function locations(routing: Routing, upstreams: Upstream[]): string[] {
  return [
    ...files(routing),
    ...forward("@forward", routing, upstreams, AS_TOLD),
    ...forward("@blog", routing, upstreams, BRIEFLY),
    ...errorLocation(404, "404"),
    ...errorLocation(502, "502 504"),
  ];
}

/** A reply may have many cookies, so one from vercel.json is added to them. */
export const replacedHeaders = (routing: Routing) => headerNames(routing).filter((name) => name !== "set-cookie");

function files(routing: Routing): string[] {
  const tries = routing.cleanUrls ? ["", ".html"] : [""];
  const candidates = [
    ...tries.map((end) => `$uri${end}`),
    "$uri/index.html",
    ...tries.map((end) => `$blogzone_file${end}`),
  ];
  const serve = [
    `try_files ${candidates.join(" ")} $blogzone_forward;`,
    ...headerNames(routing).map((name) => addHeader(name, name === "cache-control" ? "file_cache" : `set_${name}`)),
  ];
  return [
    ...block("location /", serve),
    "# Types that nginx's own list lacks.",
    ...Object.entries({ webmanifest: "application/manifest+json", mjs: "text/javascript" }).flatMap(([end, type]) =>
      block(`location ~ \\.${end}$`, "types {}", `default_type ${type};`, serve),
    ),
  ];
}

function forward(name: string, routing: Routing, upstreams: Upstream[], caching: string[]): string[] {
  return block(
    `location ${name}`,
    block('if ($blogzone_upstream = "")', "return 404;"),
    "proxy_pass $blogzone_upstream$blogzone_target;",
    "proxy_http_version 1.1;",
    "proxy_redirect off;",
    "proxy_read_timeout 120s;",
    "proxy_buffer_size 16k;",
    "proxy_buffers 16 16k;",
    'proxy_set_header Connection "";',
    "proxy_set_header Accept-Encoding identity;",
    "proxy_set_header Host $blogzone_host;",
    "proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;",
    "proxy_set_header X-Forwarded-Host $http_host;",
    "proxy_set_header X-Forwarded-Proto $scheme;",
    upstreams.some(({ url }) => url.protocol === "https:") && [
      "proxy_ssl_server_name on;",
      "proxy_ssl_name $blogzone_tls_name;",
      "proxy_ssl_verify on;",
      "proxy_ssl_verify_depth 4;",
      "proxy_ssl_trusted_certificate /etc/ssl/certs/ca-certificates.crt;",
    ],
    "",
    caching,
    "proxy_cache blogzone;",
    "proxy_cache_key $blogzone_host$blogzone_target;",
    "proxy_cache_revalidate on;",
    "proxy_cache_bypass $http_rsc $http_authorization;",
    "add_header X-Cache $upstream_cache_status always;",
    headerNames(routing).flatMap((name) =>
      replacedHeaders(routing).includes(name)
        ? [`proxy_hide_header ${name};`, addHeader(name, `out_${name}`)]
        : addHeader(name, `set_${name}`),
    ),
  );
}

function errorLocation(status: ErrorStatus, causes: string): string[] {
  return [
    `error_page ${causes} = @${status};`,
    ...block(
      `location @${status}`,
      "types {}",
      'default_type "text/html; charset=utf-8";',
      "add_header Cache-Control no-store always;",
      status === 502 && "add_header Retry-After 5 always;",
      `return ${status} ${quote(errorPage(status))};`,
    ),
  ];
}

const addHeader = (name: string, from: string) => `add_header ${name} $${variableName(from)} always;`;
