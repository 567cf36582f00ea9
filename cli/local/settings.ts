import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { DEFAULT_BASE_PATH, givenSiteUrl, text } from "../../engine";
import { withEnvFile } from "./env-file";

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

export function readSettings(root: string, environment: NodeJS.ProcessEnv, basePath = DEFAULT_BASE_PATH): Settings {
  const env = withEnvFile(root, environment);
  const read = (name: string) => text(env, name);
  const dataDir = read("BLOGZONE_DATA_DIR");
  return {
    port: toPort(read("PORT") ?? "3000"),
    host: read("HOST") ?? "127.0.0.1",
    dataDir: dataDir ? resolve(root, dataDir.replace(/^~(?=$|[/\\])/, homedir)) : join(root, ".blogzone"),
    wordpressUrl: read("WP_BASE_URL"),
    publicSiteUrl: givenSiteUrl(env, basePath),
    secret: read("BLOG_SECRET"),
    env,
  };
}

function toPort(typed: string): number {
  if (/^\d{1,5}$/.test(typed) && Number(typed) <= 65535) return Number(typed);
  throw new Error(`PORT must be a number up to 65535, not ${JSON.stringify(typed)}.`);
}
