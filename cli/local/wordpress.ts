import { join } from "node:path";
import { keptSecret, keptWordPressPort } from "./data-dir";
import { installIfStale, PNPM_INSTALL, providePnpm } from "./install.mjs";
import { log } from "./log.mjs";
import { IS_CHECKOUT, PACKAGE, programFile } from "./package";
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

/** PHP is no dependency of the package, so that a deployed zone does not install it. */
async function installPhp(): Promise<void> {
  await providePnpm();
  // Hoisted, for dist/lib to find it.
  const flags = '--frozen-lockfile --filter @blogzone/cli --public-hoist-pattern "@php-wasm/*"';
  await installIfStale(join(PACKAGE, "dist"), `${PNPM_INSTALL} ${flags}`);
}

/** Chooses the site's WordPress and, if it is a local one, begins to start it. */
export async function provideWordPress(settings: Settings, options: Options): Promise<WordPress> {
  if (options.mock) {
    const { startWordPress } = await import("../../testing/src/wordpress/index");
    const { url } = await startWordPress();
    return { env: { ...ANONYMOUS, WP_BASE_URL: url }, up: Promise.resolve("Mocked: sample posts, and no admin.") };
  }
  if (settings.wordpressUrl) return { env: {}, up: Promise.resolve(undefined) };

  if (!IS_CHECKOUT) await installPhp();
  const port = await keptWordPressPort(options.dataDir);
  const secret = settings.secret ?? keptSecret(options.dataDir);
  log("wordpress", "Starting the embedded WordPress. Set WP_BASE_URL to use your own.");
  const up = startService<{ adminUrl: string; username: string; password: string }>({
    name: "wordpress",
    command: [process.execPath, ...(IS_CHECKOUT ? ["--import", "tsx"] : []), programFile("cli/local/embedded/index")],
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
