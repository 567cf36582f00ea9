// The embedded WordPress, as a program. `npm start` runs it when WP_BASE_URL is not set.
import { resolve } from "node:path";
import { startEmbeddedSite } from "./start";

function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set`);
  return value;
}

// The PHP workers leave when this process does, and SQLite rolls back a write that is cut short.
for (const event of ["SIGTERM", "SIGINT", "disconnect"]) process.on(event, () => process.exit(0));

try {
  const siteUrl = setting("PUBLIC_SITE_URL");
  const login = await startEmbeddedSite({
    dataDir: resolve(setting("BLOGZONE_DATA_DIR"), "wordpress"),
    port: Number(setting("WP_PORT")),
    secret: setting("BLOG_SECRET"),
    siteUrl,
    basePath: process.env.BASE_PATH,
    zoneUrl: process.env.ZONE_URL || siteUrl,
  });
  console.log("wordpress is up");
  process.send?.(login);
} catch (error) {
  console.error(`WordPress did not start: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}
