// What `doctor` and `audit` take from the command line, and from the site that they run in, if any.
import { type Chosen, type Environment, parseSettings, SettingError, type Settings } from "../../engine";
import { UsageError } from "../command";
import { withEnvFile } from "../local/env-file";
import { configOf, findProject } from "../project";

const NO_SECRETS = { credentials: undefined, secret: undefined };

export function readSeconds(typed: string): number {
  if (!/^[1-9]\d{0,3}$/.test(typed)) throw new UsageError("--timeout must be from 1 to 9999 seconds.");
  return Number(typed);
}

export const siteEnvironment = (): Environment => withEnvFile(findProject()?.home ?? "", process.env);

/** Outside a site, the stock blog's. */
export async function siteConfig(): Promise<Chosen> {
  const zone = findProject()?.blog;
  return (zone && (await configOf(zone))) || {};
}

/** The WordPress at `address`, or else the site's. The site's secrets go to no other. */
export function chooseWordPress(env: Environment, address: string | undefined, basePath?: string): Settings {
  if (!address && !env.WP_BASE_URL) throw new UsageError("Give WordPress's address, such as https://cms.example.com.");
  const parse = (WP_BASE_URL: string | undefined, name: string): Settings => {
    try {
      return parseSettings({ ...env, WP_BASE_URL, VERCEL: undefined }, basePath);
    } catch (error) {
      throw error instanceof SettingError ? new UsageError(error.message.replace(/^WP_BASE_URL/, name)) : error;
    }
  };
  const { wordpressUrl } = address ? parse(address, "That address") : parse(env.WP_BASE_URL, "WP_BASE_URL");
  const settings = parse(env.WP_BASE_URL || wordpressUrl, "WP_BASE_URL");
  const own = new URL(settings.wordpressUrl).origin;
  if ([own, own.replace(/^http:/, "https:")].includes(new URL(wordpressUrl).origin))
    return { ...settings, wordpressUrl };
  if (settings.credentials) console.error(`The credentials are for ${settings.wordpressUrl}, so they are not used.`);
  return { ...settings, ...NO_SECRETS, wordpressUrl };
}
