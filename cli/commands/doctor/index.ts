import { DEFAULT_BASE_PATH } from "../../../engine/config/site-config";
import { EXIT, readArguments } from "../command";
import { chooseWordPress, readSeconds, siteConfig, siteEnvironment } from "../site-input";
import { examine, type WordPress } from "./checks";
import { type Finding, fail } from "./finding";
import { basicToken, type Credentials, NoAnswer, Rest } from "./rest";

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
  const wordpress = await readWordPress(argument, readSeconds(options.timeout));

  let code: number = EXIT.ok;
  try {
    for await (const [name, finding] of examine(wordpress)) {
      print(name, finding, wordpress.credentials);
      if (finding.status === "fail") code = EXIT.failed;
    }
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    const fix = "Check the address and its certificate, and that WordPress is running and answers in time.";
    print(
      "connection",
      fail(`no whole answer from ${wordpress.rest.base}: ${error.message}`, fix),
      wordpress.credentials,
    );
    return EXIT.unreachable;
  }
  return code;
}

async function readWordPress(address: string | undefined, seconds: number): Promise<WordPress> {
  const { basePath = DEFAULT_BASE_PATH, types, taxonomies } = await siteConfig();
  // A setting that no check uses should not stop them.
  const { WP_BASE_URL, WP_USERNAME, WP_APPLICATION_PASSWORD, PUBLIC_SITE_URL } = siteEnvironment();
  const env = { WP_BASE_URL, WP_USERNAME, WP_APPLICATION_PASSWORD, PUBLIC_SITE_URL };
  const { wordpressUrl, settings, isOwn } = chooseWordPress(env, address, basePath);
  return {
    rest: new Rest(wordpressUrl, seconds),
    credentials: isOwn ? settings.credentials : undefined,
    basePath,
    sections: { types, taxonomies },
    zone: PUBLIC_SITE_URL ? { siteUrl: settings.siteUrl, basePath, seconds } : undefined,
  };
}

function print(name: string, { status, message, items = [], fix }: Finding, credentials?: Credentials): void {
  // A message may quote the server, which could echo a secret or send a terminal's control codes.
  const secrets = credentials ? [basicToken(credentials), credentials.password] : [];
  const shown = (said: string): string =>
    secrets
      .reduce((text, secret) => text.replaceAll(secret, "[hidden]"), said)
      .replace(/\p{C}/gu, "?")
      .slice(0, 300);
  console.log(`${status.toUpperCase()}  ${name.padEnd(12)} ${shown(message)}`);
  for (const item of items) console.log(" ".repeat(21) + shown(item));
  if (fix) console.log(`${" ".repeat(19)}Fix: ${fix}`);
}
