import { hasRemoteMatch } from "next/dist/shared/lib/match-remote-pattern";
import { describe, expect, it } from "vitest";
import { isOptimiserSource, optimiserSources } from "./images";
import { parseSettings } from "./parse";

const parse = (env) => parseSettings({ WP_BASE_URL: "https://cms.example.com", ...env });

describe("WP_BASE_URL", () => {
  it.each([
    ["https://cms.example.com/", "https://cms.example.com"],
    ["  https://cms.example.com\r", "https://cms.example.com"],
    ['"https://cms.example.com"', "https://cms.example.com"],
    ["“https://cms.example.com”", "https://cms.example.com"],
    ["CMS.example.com", "https://cms.example.com"],
    ["public-api.wordpress.com/wp/v2/sites/a.blog/posts?page=2", "https://public-api.wordpress.com/wp/v2/sites/a.blog"],
    ["public-api.wordpress.com/wp-json/?rest_route=/sites/123", "https://public-api.wordpress.com/wp/v2/sites/123"],
    ["localhost:8080", "http://localhost:8080"],
    ["127.0.0.1:8080/wp", "http://127.0.0.1:8080/wp"],
    ["https://cms.example.com/wp-json/wp/v2/posts", "https://cms.example.com"],
    ["https://cms.example.com/news/wp-admin/edit.php?post_type=page", "https://cms.example.com/news"],
    ["https://cms.example.com/index.php?rest_route=/", "https://cms.example.com"],
  ])("reads %j", (typed, url) => expect(parse({ WP_BASE_URL: typed }).wordpressUrl).toBe(url));

  it.each(["", "ftp://cms.example.com", "my blog", "https//cms.example.com", "https:/cms.example.com"])(
    "refuses %j by name",
    (typed) => expect(() => parse({ WP_BASE_URL: typed })).toThrow(/^WP_BASE_URL /),
  );

  it("refuses a password in the address without repeating it", () => {
    expect(() => parse({ WP_BASE_URL: "https://me:hunter2@cms.example.com" })).toThrow(/^WP_BASE_URL (?!.*hunter2)/);
  });
});

it.each([
  [{ PUBLIC_SITE_URL: "example.com/blog/" }, { siteUrl: "https://example.com" }],
  [{ PORT: "4000" }, { siteUrl: "http://localhost:4000" }],
  [
    { WP_USERNAME: "desk", WP_APPLICATION_PASSWORD: "'ab cd' " },
    { credentials: { username: "desk", password: "ab cd" } },
  ],
  [{ REDIS_URL: "redis://:a,b@cluster" }, { redisUrl: "redis://:a,b@cluster" }],
  [{ REDIS_URL: "cache:6379" }, { redisUrl: "redis://cache:6379" }],
  [
    { BLOG_IMAGE_HOSTS: "https://CDN.example.com/, *.example.org" },
    { imageHosts: ["cdn.example.com", "*.example.org"] },
  ],
  [{ WP_TIMEOUT_SECONDS: " 20\r" }, { timeoutSeconds: 20 }],
  [{ VERCEL_ENV: "preview" }, { noindex: true }],
  [{ VERCEL_ENV: "production" }, { noindex: false }],
])("reads %j", (env, settings) => expect(parse(env)).toMatchObject(settings));

it.each([
  ["PUBLIC_SITE_URL", "https://example.com/app"],
  ["WP_USERNAME", "desk"],
  ["BLOG_READER_HEADER", "X-Real-IP: 1"],
  ["WP_APPLICATION_PASSWORD", "ab cd"],
  ["REDIS_URL", "http://cache"],
  ["BLOG_EMBED_HOSTS", "example.com 'unsafe-inline'"],
  ["BLOG_NOINDEX", "maybe"],
  ["BLOG_CDN_SECONDS", "1m"],
  ["WP_TIMEOUT_SECONDS", "0"],
])("names %s when it is wrong", (name, value) =>
  expect(() => parse({ [name]: value })).toThrow(new RegExp(`^${name} `)),
);

it.each(["redis+cluster://a:7000", "a:7000,b:7000", "redis://a,b", "redis://:pw@a:7000,redis://b:7000"])(
  "refuses the Redis Cluster %s",
  (REDIS_URL) => expect(() => parse({ REDIS_URL })).toThrow(/^REDIS_URL names a Redis Cluster/),
);

describe("the optimiser", () => {
  const settings = parse({ BLOG_IMAGE_HOSTS: "cdn.example.com" });

  it.each([
    ["https://cms.example.com/wp-content/uploads/2020/a.jpg", true],
    ["https://cms.example.com/wp/wp-content/uploads/a.jpg", true],
    ["https://cms.example.com/app/uploads/sites/2/a.jpg", true],
    ["https://cms.example.com/uploads/a.jpg", true],
    ["https://cdn.example.com/a.jpg", true],
    ["https://cms.example.com/wp-admin/a.jpg", false],
    ["https://cms.example.com:8443/wp-content/uploads/a.jpg", false],
    ["https://notwp.com/a.jpg", false],
    ["https://example.org/wp-content/uploads/a.jpg", false],
  ])("and the markup agree on %s", (url, taken) => {
    expect(isOptimiserSource(url, settings)).toBe(taken);
    expect(hasRemoteMatch([], optimiserSources(settings).remotePatterns, new URL(url))).toBe(taken);
  });

  it.each(["https://i0.wp.com/a.jpg", "https://a.files.wordpress.com/a.jpg", "https://secure.gravatar.com/avatar/1"])(
    "of Next is closed to %s, where strangers have pictures too",
    (url) => {
      expect(isOptimiserSource(url, settings)).toBe(true);
      expect(hasRemoteMatch([], optimiserSources(settings).remotePatterns, new URL(url))).toBe(false);
    },
  );

  it("reaches private addresses only for a private WordPress, and then follows no redirect on a public site", () => {
    expect(optimiserSources(settings).dangerouslyAllowLocalIP).toBe(false);
    const inner = parse({ WP_BASE_URL: "http://wordpress", PUBLIC_SITE_URL: "https://example.com" });
    expect(optimiserSources(inner)).toMatchObject({ dangerouslyAllowLocalIP: true, maximumRedirects: 0 });
  });
});
