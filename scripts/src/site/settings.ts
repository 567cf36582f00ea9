import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { readEnvFile } from "./env-file";

export interface Settings {
  /** 0 asks for a free one. */
  port: number;
  host: string;
  dataDir: string;
  wordpressUrl?: string;
  publicSiteUrl?: string;
  secret?: string;
  /** The environment over the .env file. The zone checks the settings that only it reads. */
  env: NodeJS.ProcessEnv;
}

export function readSettings(root: string, environment: NodeJS.ProcessEnv): Settings {
  const env = { ...readEnvFile(resolve(root, environment.BLOGZONE_ENV_FILE || ".env")), ...environment };
  const read = (name: string) => unquote(env[name] ?? "") || undefined;
  const dataDir = read("BLOGZONE_DATA_DIR");
  const siteUrl = read("PUBLIC_SITE_URL");
  return {
    port: toPort(read("PORT") ?? "3000"),
    host: read("HOST") ?? "127.0.0.1",
    dataDir: dataDir ? resolve(root, dataDir.replace(/^~(?=$|[/\\])/, homedir)) : join(root, ".blogzone"),
    wordpressUrl: read("WP_BASE_URL"),
    publicSiteUrl: siteUrl && toOrigin(siteUrl),
    secret: read("BLOG_SECRET"),
    env,
  };
}

const unquote = (text: string) =>
  text
    .trim()
    .replace(/^["'“‘](.*)["'”’]$/, "$1")
    .trim();

function toPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error(`PORT must be a number up to 65535, not ${JSON.stringify(text)}.`);
}

function toOrigin(text: string): string {
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])(:|\/|$)/i.test(text);
  const url = URL.parse(text.includes("://") ? text : `${isLocal ? "http" : "https"}://${text}`);
  if (url && /^https?:$/.test(url.protocol) && !url.username && /^\/*(blog\/*)?$/.test(url.pathname)) return url.origin;
  throw new Error("PUBLIC_SITE_URL must be the main domain with no path, like https://example.com.");
}
