import { createHash } from "node:crypto";
import { BLOG_PATH } from "../model/urls";
import { isOptimiserSource } from "./images";
import { parseSettings, type Settings } from "./parse";

let parsed: Settings | undefined;

/** Read on first use, so that a build needs no setting and bakes none in. */
export function settings(): Settings {
  parsed ??= parseSettings(process.env, BLOG_PATH);
  return parsed;
}

export const canOptimise = (url: string): boolean => isOptimiserSource(url, settings());

export const onMainDomain = (path: string): string => settings().siteUrl + path;

export const fingerprint = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);

/** Prefixes every cache key, so that what was made under some settings never shows under others. */
export function settingsFingerprint(): string {
  const { wordpressUrl, siteUrl, credentials, trustsLogin, imageHosts, embedHosts, noindex } = settings();
  const login = credentials && [credentials.username, trustsLogin];
  return fingerprint([wordpressUrl, siteUrl + BLOG_PATH, login, imageHosts, embedHosts, noindex]);
}
