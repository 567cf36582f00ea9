import { resolve } from "node:path";
import { DEFAULT_EMBED_HOSTS } from "./embed-hosts";
import { DEFAULT_BASE_PATH } from "./site-config";
import { parseSharedApi, sharedApiUrl } from "./wordpress-com";

export type Environment = Record<string, string | undefined>;

export class SettingError extends Error {}

/** A value without the spaces, line ends and quotes that copying leaves around it. */
export function text(env: Environment, name: string): string | undefined {
  const value = env[name]?.trim().replace(/^["'“‘](.*)["'”’]$/s, "$1");
  return value?.trim() || undefined;
}

export const isLocalHost = (hostname: string): boolean =>
  /^(127\.|10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.)[\d.]+$|^\[(::1|f[cd].*)\]$|^[^.:]+$|\.(localhost|local|test|internal)$/.test(
    hostname,
  );

function webAddress(env: Environment, name: string, example: string): URL | undefined {
  const value = text(env, name);
  if (!value) return undefined;
  const hasScheme = /^[a-z][a-z\d+.-]*:\/\//i.test(value);
  const url = URL.parse(hasScheme ? value : `https://${value.replace(/^\/\//, "")}`);
  if (!url || !/^https?:$/.test(url.protocol) || /\s|^https?:?\/(?!\/)|^https?\/\//i.test(value)) {
    throw new SettingError(`${name} must be a web address. Write it like ${example}.`);
  }
  if (url.username || url.password) {
    throw new SettingError(`${name} holds a user name or password. Use WP_USERNAME and WP_APPLICATION_PASSWORD.`);
  }
  return !hasScheme && isLocalHost(url.hostname) ? new URL(`http://${value.replace(/^\/\//, "")}`) : url;
}

function wordpressUrl(env: Environment): string {
  const url = webAddress(env, "WP_BASE_URL", "https://cms.example.com");
  if (!url) throw new SettingError("WP_BASE_URL is not set. Set it to your WordPress, like https://cms.example.com.");
  const shared = parseSharedApi(url);
  if (shared) return sharedApiUrl(shared, "wp/v2").href;
  const path = url.pathname.replace(/\/(wp-json|wp-admin|wp-login\.php|index\.php)(\/.*)?$/i, "");
  return url.origin + path.replace(/\/+$/, "");
}

/** The main domain's origin, if it is set. */
export function givenSiteUrl(env: Environment, basePath: string): string | undefined {
  const url = webAddress(env, "PUBLIC_SITE_URL", "https://example.com");
  if (url && !["", basePath].includes(url.pathname.replace(/\/+$/, ""))) {
    throw new SettingError(`PUBLIC_SITE_URL must be the main domain alone, ${url.origin}, without ${url.pathname}.`);
  }
  return url?.origin;
}

function siteUrl(env: Environment, basePath: string): string {
  const given = givenSiteUrl(env, basePath);
  if (!given && env.VERCEL) {
    throw new SettingError("PUBLIC_SITE_URL is not set. Set it to the main domain, like https://example.com.");
  }
  return given ?? `http://localhost:${text(env, "PORT") ?? 3000}`;
}

function credentials(env: Environment): { username: string; password: string } | undefined {
  const username = text(env, "WP_USERNAME");
  const password = text(env, "WP_APPLICATION_PASSWORD");
  if (username && password) return { username, password };
  if (username) throw new SettingError("WP_USERNAME is set without WP_APPLICATION_PASSWORD. Set both or neither.");
  if (password) throw new SettingError("WP_APPLICATION_PASSWORD is set without WP_USERNAME. Set both or neither.");
  return undefined;
}

function redisUrl(env: Environment): string | undefined {
  const value = text(env, "REDIS_URL");
  if (!value) return undefined;
  const url = value.includes("://") ? value : `redis://${value}`;
  // Several addresses, or a scheme such as redis+cluster.
  if (/^[\w+-]*cluster|,[^@]*$/.test(url))
    throw new SettingError("REDIS_URL names a Redis Cluster, which is not supported. Give one Redis's address.");
  if (/^rediss?:$/.test(URL.parse(url)?.protocol ?? "")) return url;
  throw new SettingError("REDIS_URL is not a Redis address. Write it like redis://localhost:6379.");
}

function hosts(env: Environment, name: string): string[] | undefined {
  return text(env, name)
    ?.split(/[\s,;]+/)
    .filter(Boolean)
    .map((entry) => {
      const host = entry.toLowerCase().replace(/^https?:\/\/|\/.*$/g, "");
      if (/^(\*\.)?[a-z\d-]+(\.[a-z\d-]+)*$/.test(host)) return host;
      throw new SettingError(
        `${name} holds "${entry}", which is not a host. Write it like cdn.example.com, *.example.org.`,
      );
    });
}

function seconds(env: Environment, name: string, range: { least: number; most: number }): number | undefined {
  const typed = text(env, name);
  if (!typed) return undefined;
  const value = Number(typed);
  if (Number.isInteger(value) && value >= range.least && value <= range.most) return value;
  throw new SettingError(`${name} must be a whole number of seconds from ${range.least} to ${range.most}.`);
}

function readerHeader(env: Environment): string | undefined {
  const name = text(env, "BLOG_READER_HEADER");
  if (!name || /^[\w-]+$/.test(name)) return name;
  throw new SettingError("BLOG_READER_HEADER must be the name of one header. Write it like CF-Connecting-IP.");
}

function flag(env: Environment, name: string, usual = "0"): boolean {
  const value = text(env, name) ?? usual;
  if (/^(1|true|yes|on)$/i.test(value)) return true;
  if (/^(0|false|no|off)$/i.test(value)) return false;
  throw new SettingError(`${name} must be 1 or 0.`);
}

export type Settings = ReturnType<typeof parseSettings>;

export function parseSettings(env: Environment, basePath = DEFAULT_BASE_PATH) {
  const cdnSeconds = seconds(env, "BLOG_CDN_SECONDS", { least: 0, most: 86_400 });
  return {
    /** Where WordPress is read, with no trailing slash. */
    wordpressUrl: wordpressUrl(env),
    /** The main domain's origin. */
    siteUrl: siteUrl(env, basePath),
    credentials: credentials(env),
    /** All that the user can read is for everyone, so none of it is held against WordPress's own pages. */
    trustsLogin: flag(env, "WP_TRUST_LOGIN"),
    secret: text(env, "BLOG_SECRET"),
    redisUrl: redisUrl(env),
    /** Absent where the disk does not outlive a request. */
    dataDir: env.VERCEL
      ? undefined
      : resolve(/* turbopackIgnore: true */ text(env, "BLOGZONE_DATA_DIR") ?? ".blogzone", "zone"),
    onVercel: Boolean(env.VERCEL),
    imageHosts: hosts(env, "BLOG_IMAGE_HOSTS") ?? [],
    embedHosts: hosts(env, "BLOG_EMBED_HOSTS") ?? [...DEFAULT_EMBED_HOSTS],
    noindex: flag(env, "BLOG_NOINDEX") || env.VERCEL_ENV === "preview",
    prefill: flag(env, "BLOG_PREFILL", env.VERCEL_ENV === "preview" ? "0" : "1"),
    /** What Vercel's cron sends. */
    cronSecret: text(env, "CRON_SECRET"),
    /** The request header that holds the reader's address. It wins over the configuration's. */
    readerHeader: readerHeader(env),
    revalidateSeconds: seconds(env, "BLOG_REVALIDATE_SECONDS", { least: 1, most: 300 }) ?? 300,
    cdnSeconds: cdnSeconds ?? 60,
    /** In place of that, where each change purges the CDN. */
    purgedCdnSeconds: cdnSeconds ?? 86_400,
    /** Each request is logged, and every line is JSON. */
    logsJson: flag(env, "BLOG_LOG_JSON"),
    /** How long to wait for a reply of WordPress. Without it, the zone goes by what the host has needed. */
    timeoutSeconds: seconds(env, "WP_TIMEOUT_SECONDS", { least: 1, most: 300 }),
  };
}
