import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { signWebhook } from "@blogzone/testing/signatures";
import { startWordPress } from "@blogzone/testing/wordpress";
import { startServer } from "@blogzone/testing/zone";
import { expect, test } from "@playwright/test";
import { writeFiles } from "../cli/commands/template";
import { startGateway } from "../cli/local/gateway/gateway";
import { layout } from "../cli/local/layout";
import { copyWorkingTree } from "../testing/src/stages/working-tree";

const SECRET = "a secret for the test";
const dir = join(tmpdir(), `blogzone-own-page-${randomUUID()}`, "site");
const blog = join(dir, "blog");

/** The files that the manual shows, each of which begins with its path. */
function example() {
  const manual = readFileSync(join(layout.root, "docs/own-pages.md"), "utf8");
  return [...manual.matchAll(/```tsx\n(\/\/ (\S+)\n.*?)```/gs)].map(([, content, path]) => [path, { content }]);
}

test.describe.configure({ mode: "serial" });

test.beforeAll(() => {
  test.setTimeout(400_000);
  copyWorkingTree(dir);
  writeFiles(dir, new Map(example()));
  const pnpm = (...args) => execFileSync("pnpm", args, { cwd: dir, encoding: "utf8" });
  pnpm(
    "install",
    "--frozen-lockfile",
    "--prefer-offline",
    "--filter",
    "@blogzone/blog...",
    "--filter",
    "@blogzone/spa",
  );
  pnpm("-C", "blog", "build");
  pnpm("-C", "blog", "exec", "tsc");
});
test.afterAll(() => rmSync(join(dir, ".."), { recursive: true, force: true }));

const HOSTS = {
  "the Node server": [join(blog, "dist/server.mjs")],
  "next start": [join(blog, "node_modules/next/dist/bin/next"), "start", blog, "-H", "127.0.0.1"],
};

for (const [host, args] of Object.entries(HOSTS)) {
  test(`a page.tsx with a client component stands beside the blog and reads its posts, on ${host}`, async ({
    page,
  }) => {
    const wordpress = await startWordPress();
    wordpress.site.addPost({ title: "Picks" });
    const zone = await startServer([process.execPath, ...args], { WP_BASE_URL: wordpress.url, BLOG_SECRET: SECRET });
    const main = await startGateway({
      vercelJson: layout.vercelJson,
      spa: { root: layout.spa.output },
      zone: zone.url,
      port: 0,
    });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    try {
      await page.goto(`${main.url}/blog/picks`);
      await expect(page.getByRole("listitem")).toHaveCount(9);
      await expect(async () => {
        await page.getByRole("searchbox").fill("");
        await page.getByRole("searchbox").fill("aloud");
        await expect(page.getByRole("listitem")).toHaveText(["Read it aloud"], { timeout: 1000 });
      }).toPass();

      await page.getByRole("link", { name: "Read it aloud" }).click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("Read it aloud");
      await expect(page.locator("script[src]")).toHaveCount(0);

      // The page and the blog have one store, so a webhook to the blog reaches the page.
      const { id, categories } = wordpress.site.update(wordpress.site.post("read-it-aloud"), { title: "Say it" });
      const change = { type: "post", id, public: true, categories: [...categories, wordpress.site.terms[1].id] };
      expect((await fetch(`${main.url}/blog/api/revalidate`, signWebhook(SECRET, [change]))).status).toBe(200);
      await page.goto(`${main.url}/blog/picks`);
      await expect(page.getByRole("link", { name: "Say it" })).toBeVisible();
      expect(errors).toEqual([]);
    } finally {
      await Promise.all([main.close(), zone.stop(), wordpress.close()]);
    }
  });
}
