import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startWordPress } from "@blogzone/testing/wordpress";
import { startZone } from "@blogzone/testing/zone";
import { expect, test } from "@playwright/test";
import { startGateway } from "../cli/local/gateway/gateway";
import { layout } from "../cli/local/layout";
import { freePort } from "../cli/local/ports";

const DOCS = {
  "next.config.mjs": `export default { assetPrefix: "/docs-static", turbopack: { root: ${JSON.stringify(layout.root)} } };`,
  "app/layout.js": 'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
  "app/docs/page.js": `"use client";
    import { useEffect, useState } from "react";
    export default function Docs() {
      const [text, setText] = useState("Rendered");
      useEffect(() => setText("Hydrated"), []);
      return <h1>{text}</h1>;
    }`,
};

const cleanUps = [];
test.afterEach(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

/** Builds and starts a Next app that borrows the blog's packages. */
async function startDocsZone(dir) {
  for (const [name, content] of Object.entries(DOCS)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  symlinkSync(join(layout.blog, "node_modules"), join(dir, "node_modules"));
  const next = join(layout.blog, "node_modules/next/dist/bin/next");
  const options = { cwd: dir, env: { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" } };
  execFileSync(process.execPath, [next, "build"], options);
  const port = await freePort();
  const server = spawn(process.execPath, [next, "start", "-H", "127.0.0.1", "-p", String(port)], options);
  const closed = once(server, "close");
  cleanUps.push(() => server.kill("SIGKILL") && closed);
  const url = `http://127.0.0.1:${port}`;
  await expect(() => fetch(url)).toPass();
  return url;
}

test("a second Next zone is added by editing vercel.json alone", async ({ page }) => {
  test.slow();
  mkdirSync(join(layout.root, ".blogzone"), { recursive: true });
  const dir = mkdtempSync(join(layout.root, ".blogzone", "docs-zone-"));
  cleanUps.push(() => rmSync(dir, { recursive: true, force: true }));
  const docs = await startDocsZone(dir);

  // The edit that docs/deploying.md shows.
  const config = JSON.parse(readFileSync(layout.vercelJson, "utf8"));
  config.rewrites.unshift(
    { source: "/docs:rest(/.*)?", destination: `${docs}/docs:rest` },
    { source: "/docs-static/:rest(.*)", destination: `${docs}/docs-static/:rest` },
  );
  config.headers[0].source = "/((?!blog$|blog/|_next/|docs$|docs/|docs-static/).*)";
  writeFileSync(join(dir, "vercel.json"), JSON.stringify(config));

  const port = await freePort();
  const wordpress = await startWordPress();
  cleanUps.push(() => wordpress.close());
  const zone = await startZone({ WP_BASE_URL: wordpress.url, PUBLIC_SITE_URL: `http://127.0.0.1:${port}` });
  cleanUps.push(() => zone.stop());
  const vercelJson = join(dir, "vercel.json");
  const gateway = await startGateway({ vercelJson, spa: { root: layout.spa.output }, zone: zone.url, port });
  cleanUps.push(gateway.close);

  const scripts = [];
  page.on("response", (response) => {
    const { pathname } = new URL(response.url());
    if (pathname.endsWith(".js")) scripts.push(`${response.status()} ${pathname.split("/")[1]}`);
  });
  await page.goto(`${gateway.url}/docs`);
  await expect(page.getByRole("heading")).toHaveText("Hydrated");
  expect(new Set(scripts)).toEqual(new Set(["200 docs-static"]));

  await page.goto(`${gateway.url}/blog`);
  await expect(page.locator('meta[name="generator"]')).toHaveAttribute("content", "Blogzone");
});
