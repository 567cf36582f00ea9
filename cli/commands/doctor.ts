import { type Check, doctor, type Settings } from "../../engine";
import { EXIT, readArguments } from "../command";
import { chooseWordPress, readSeconds, siteConfig, siteEnvironment } from "./site-input";
import { withEngine } from "./with-engine";

export const help = `Usage: blogzone doctor [wordpress-url] [--timeout <seconds>]

Checks a WordPress's REST API, posts, permalinks, addresses, SEO plugin, indexing, the Blogzone plugin and your credentials.
It lists the content types and taxonomies that the blog will not serve, and the settings that it cannot follow.
It names shop, membership and translation plugins, says what stays on WordPress, and fails if the blog would
publish a post that WordPress keeps from visitors.
With PUBLIC_SITE_URL set, it asks the zone too. It says if the plugin, the zone or this command is behind.
The address defaults to WP_BASE_URL. WP_USERNAME and WP_APPLICATION_PASSWORD are read from the
environment or .env. They are never printed, and go to no host but WP_BASE_URL's if that is set.

  --timeout <seconds>   the time limit of each request (default 15)`;

export async function run(args: string[]): Promise<number> {
  const { options, argument } = readArguments(args, { timeout: { type: "string", default: "15" } });
  const timeoutSeconds = readSeconds(options.timeout);
  const config = await siteConfig();
  // A setting that no check uses should not stop them.
  const { WP_BASE_URL, WP_USERNAME, WP_APPLICATION_PASSWORD, PUBLIC_SITE_URL } = siteEnvironment();
  const env = { WP_BASE_URL, WP_USERNAME, WP_APPLICATION_PASSWORD, PUBLIC_SITE_URL };
  const settings = { ...chooseWordPress(env, argument, config.basePath), timeoutSeconds };

  let code: number = EXIT.ok;
  function report(name: string, check: Check): void {
    print(name, check, settings);
    if (check.status === "fail") code = EXIT.failed;
  }
  const isReached = await withEngine(config, settings, () => doctor({ hasSiteUrl: Boolean(PUBLIC_SITE_URL), report }));
  return isReached ? code : EXIT.unreachable;
}

function print(name: string, { status, message, items = [], fix }: Check, { credentials }: Settings): void {
  // A message may quote the server, which could echo a secret or send a terminal's control codes.
  const secrets = credentials
    ? [Buffer.from(`${credentials.username}:${credentials.password}`).toString("base64"), credentials.password]
    : [];
  const shown = (said: string): string =>
    secrets
      .reduce((text, secret) => text.replaceAll(secret, "[hidden]"), said)
      .replace(/\p{C}/gu, "?")
      .slice(0, 300);
  console.log(`${status.toUpperCase()}  ${name.padEnd(12)} ${shown(message)}`);
  for (const item of items) console.log(" ".repeat(21) + shown(item));
  if (fix) console.log(`${" ".repeat(19)}Fix: ${fix}`);
}
