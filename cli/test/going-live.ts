// Follows docs/going-live.md in an adopted app that has been built. Each command runs in a shell, as it is on the page.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { startWordPress } from "@blogzone/testing/wordpress";
import { startServer } from "@blogzone/testing/zone";
import { expect, onTestFinished } from "vitest";
import { startGateway } from "../local/gateway/gateway";
import { freePort } from "../local/ports";
import { read, repository, shell } from "./harness";

const SECRET = "a-secret-for-tests-0123456789abcdef";
const ASSIGNMENT = /^([A-Z_]+)=\S+$/;

/** The lines of the page's shell blocks, under each heading. */
function sections(): [heading: string, lines: string[]][] {
  return read(repository, "docs/going-live.md")
    .split(/^#+ /m)
    .slice(1)
    .map((text) => [
      text.split("\n")[0],
      [...text.matchAll(/^```sh\n(.*?)\n```/gms)].flatMap(([, block]) => block.split("\n")),
    ]);
}

/** A WordPress, and the app's built zone in front of it. Without `siteUrl`, the zone is its own site. */
async function deployZone(app: string, siteUrl?: string) {
  const port = await freePort();
  const site = siteUrl ?? `http://127.0.0.1:${port}`;
  const wordpress = await startWordPress({ plugin: { secret: SECRET, siteUrl: site } });
  const settings = { PORT: `${port}`, WP_BASE_URL: wordpress.url, PUBLIC_SITE_URL: site, BLOG_SECRET: SECRET };
  const zone = await startServer([process.execPath, join(app, "blog/dist/server.mjs")], settings);
  onTestFinished(() => Promise.all([zone.stop(), wordpress.close()]));
  return { zone: `http://127.0.0.1:${port}`, wordpress: wordpress.url };
}

const basePathOf = (app: string): string => /basePath: ["'](.*?)["']/.exec(read(app, "blog/blogzone.config.ts"))[1];

export async function goLiveAndRemove(app: string): Promise<void> {
  const port = await freePort();
  const site = `http://127.0.0.1:${port}`;
  const [production, staging] = await Promise.all([deployZone(app, site), deployZone(app)]);
  // The reader's own values, in place of the page's examples.
  const values = {
    SITE: site,
    BLOG: site + basePathOf(app),
    WORDPRESS: production.wordpress,
    ZONE: production.zone,
    PREVIEW: `http://preview.localhost:${port}`,
    BYPASS: "a-bypass-secret",
    STAGING: staging.zone,
    STAGING_WORDPRESS: staging.wordpress,
  };
  const variables = Object.entries(values).map((pair) => pair.join("="));
  await shell(app, "sh", "-c", "git init && git config user.name Test && git config user.email test@example.com");

  const printed: Record<string, string> = {};
  for (const [heading, lines] of sections()) {
    if (heading.includes("Deploy the app")) {
      await shell(app, "npm", "run", "build");
      const spa = { root: join(app, "dist") };
      const main = await startGateway({ vercelJson: join(app, "vercel.json"), spa, zone: production.zone, port });
      onTestFinished(() => main.close());
    }
    if (heading.includes("Removing")) expect(existsSync(join(app, "blogzone-plugin.zip"))).toBe(true);
    printed[heading] = "";
    for (const line of lines) {
      const name = ASSIGNMENT.exec(line)?.[1];
      if (name) expect(values).toHaveProperty(name);
      else printed[heading] += await shell(app, "env", ...variables, "sh", "-c", line);
    }
  }

  expect(printed).toEqual({
    "Going live": "",
    "1. Check WordPress, and push the zone": expect.stringMatching(/PASS +posts.*Add the blog/s),
    "2. Deploy the zone": expect.stringMatching(/^([\da-f]{64}\n){2}$/),
    "3. Link the two, and check": expect.stringMatching(/Left to do:\n +1\. Deploy the app/),
    "4. Deploy the app, and verify": expect.stringMatching(/PASS +indexable.*names its sitemap.* passed\./s),
    "5. Connect the plugin": expect.stringMatching(/is connected to.*the zone answers/s),
    "A pull request's preview": expect.stringMatching(/WARN +indexable .*noindex.* passed\./s),
    "A staging WordPress": expect.stringContaining(`is connected to ${staging.zone}`),
    Monitoring: expect.stringMatching(/^\{"readers":"fine"\}\{"status":"ok"/),
    "Removing Blogzone": expect.stringContaining("is the app's again"),
  });
  expect(read(app, "vercel.json") + read(app, "public/robots.txt")).not.toMatch(/127\.0\.0\.1|_next/);
  await shell(app, "npm", "run", "build");
}
