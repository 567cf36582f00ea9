import { join } from "node:path";
import { keptSecret, keptWordPressPort } from "./data-dir";
import { provideTool } from "./local-tools";
import { log } from "./log.mjs";
import { PACKAGE } from "./package";
import { startService } from "./service";
import type { Settings } from "./settings";

interface WordPress {
  /** The settings that point the zone at it. */
  env: NodeJS.ProcessEnv;
  /** Resolves when it answers, with a line that says how to reach it. */
  up: Promise<string | undefined>;
}

interface Options {
  mock: boolean;
  dataDir: string;
  siteUrl: string;
  zoneUrl: string;
  basePath: string;
}

// Credentials for another WordPress are neither sent to a local one nor accepted by it.
const ANONYMOUS = { WP_USERNAME: undefined, WP_APPLICATION_PASSWORD: undefined };

/** Chooses the site's WordPress and, if it is a local one, begins to start it. */
export async function provideWordPress(settings: Settings, options: Options): Promise<WordPress> {
  if (options.mock) {
    await provideTool("msw");
    const { startWordPress } = await import("../../testing/src/wordpress/index");
    const { url } = await startWordPress();
    return { env: { ...ANONYMOUS, WP_BASE_URL: url }, up: Promise.resolve("Mocked: sample posts, and no admin.") };
  }
  if (settings.wordpressUrl) return { env: {}, up: Promise.resolve(undefined) };

  await provideTool("PHP");
  const port = await keptWordPressPort(options.dataDir);
  const secret = settings.secret ?? keptSecret(options.dataDir);
  log("wordpress", "Starting the embedded WordPress. Set WP_BASE_URL to use your own.");
  const up = startService<{ adminUrl: string; username: string; password: string }>({
    name: "wordpress",
    command: [process.execPath, "--import", "tsx", join("cli", "local", "embedded", "index.ts")],
    cwd: PACKAGE,
    env: {
      ...settings.env,
      BLOGZONE_DATA_DIR: options.dataDir,
      PUBLIC_SITE_URL: options.siteUrl,
      BASE_PATH: options.basePath,
      ZONE_URL: options.zoneUrl,
      BLOG_SECRET: secret,
      WP_PORT: String(port),
    },
    up: "message",
  });
  return {
    env: { ...ANONYMOUS, WP_BASE_URL: `http://127.0.0.1:${port}`, BLOG_SECRET: secret },
    up: up.then(({ adminUrl, username, password }) => `Admin: ${adminUrl}  user: ${username}  password: ${password}`),
  };
}
