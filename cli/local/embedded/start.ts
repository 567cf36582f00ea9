import { once } from "node:events";
import { createServer } from "node:http";
import { rememberAddresses } from "./addresses";
import { runCron } from "./cron";
import { type Credentials, DataDir } from "./data-dir";
import { wordPressFiles } from "./files";
import { install } from "./install";
import { PhpPool } from "./php-pool";
import { requestHandler } from "./server";

interface EmbeddedSettings {
  dataDir: string;
  port: number;
  secret: string;
  /** Where editors' links and previews lead. */
  siteUrl: string;
  /** Where webhooks go. */
  zoneUrl: string;
  /** Without it, the plugin asks the zone. */
  basePath?: string;
}

interface AdminLogin {
  url: string;
  adminUrl: string;
  username: string;
  password: string;
}

export async function startEmbeddedSite(settings: EmbeddedSettings): Promise<AdminLogin> {
  const url = `http://127.0.0.1:${settings.port}`;
  const booting = boot(settings, url);
  // Listening comes first, so that the zone's early requests wait instead of failing.
  const server = createServer((request, response) => {
    booting.then(
      ({ handle }) => handle(request, response),
      () => response.destroy(),
    );
  }).listen(settings.port, "127.0.0.1");
  const [{ username, password }] = await Promise.all([booting, once(server, "listening")]);
  return { url, adminUrl: `${url}/wp-admin/`, username, password };
}

async function boot(settings: EmbeddedSettings, url: string) {
  const files = await wordPressFiles();
  const data = new DataDir(settings.dataDir);
  const credentials = data.credentials();
  await data.layOut(files);

  const php = new PhpPool({ core: files.core, data: data.root, env: phpEnvironment(settings, url, credentials) });
  if (!data.isInstalled()) await install(php, data);
  const hasOwnPassword = (await php.runTask("boot.php")) === "own password";
  php.warmUp();
  void runCron(php, data.nextCronFile);

  const updateAddresses = rememberAddresses(data.addressesFile, {
    wordpress: url,
    blog: settings.siteUrl + (settings.basePath ?? "/blog"),
  });
  return {
    handle: requestHandler({ core: files.core, content: data.content, php, updateAddresses }),
    username: credentials.username,
    password: hasOwnPassword ? "(the one you chose in WordPress)" : credentials.password,
  };
}

/** What the files in php/ read with getenv(). */
function phpEnvironment(settings: EmbeddedSettings, url: string, credentials: Credentials): Record<string, string> {
  return {
    WP_URL: url,
    WP_SALT: credentials.salt,
    ADMIN_USERNAME: credentials.username,
    ADMIN_PASSWORD: credentials.password,
    SITE_URL: settings.siteUrl,
    BASE_PATH: settings.basePath ?? "",
    ZONE_URL: settings.zoneUrl,
    BLOG_SECRET: settings.secret,
  };
}
