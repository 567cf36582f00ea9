import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { goLiveAndRemove } from "./going-live";
import { folder, installPackage, read, repository, serve, shell } from "./harness";
import { cloneOf, notPassed, pageOnVercel, textAt, uninstall } from "./journey";

test("from a git URL, adopt gives a create-vite app a blog in its own header, and leaves its tools working", async () => {
  const command = await installPackage("a git URL");
  const dir = folder();
  await shell(dir, "npm", "create", "--yes", "vite@9.4.1", "app", "--", "--template", "react-ts", "--no-interactive");
  const app = join(dir, "app");
  // The template's own packages and vite-plugin-pwa, at fixed versions.
  cpSync(join(repository, "cli/test/create-vite"), app, { recursive: true });
  const config = read(app, "vite.config.ts").replace("react()", "react(), VitePWA({ registerType: 'autoUpdate' })");
  writeFileSync(join(app, "vite.config.ts"), `import { VitePWA } from 'vite-plugin-pwa'\n${config}`);
  writeFileSync(join(app, "vercel.json"), '{ "rewrites": [{ "source": "/(.*)", "destination": "/index.html" }] }');
  writeFileSync(
    join(app, "src/Navbar.tsx"),
    "export default function Navbar() { return <header>Our own header</header> }",
  );

  const flags = ["--base-path", "/company/news", "--header", "src/Navbar.tsx"];
  expect(await shell(dir, command, "adopt", "app", ...flags)).toContain("cd app && npm start");
  expect(await shell(dir, command, "adopt", "app", ...flags)).toContain("Nothing to change.");
  uninstall(command);

  const blogzone = (...args) => shell(app, "npm", "run", "--silent", "blogzone", "--", ...args);
  writeFileSync(join(app, "blog/.env"), `BLOG_SECRET=${"s".repeat(40)}\n`);
  const { url, stop } = await serve(app, "start", "--", "--mock");
  expect(notPassed(await blogzone("verify", url, "--all", "--json"))).toEqual(["placeholder"]);
  const links = (await textAt(`${url}/company/news/read-it-aloud`)).match(/(?<=(href|action)=")\/(blog|company)[^"]*/g);
  expect(links.filter((link) => !link.startsWith("/company/news"))).toEqual([]);
  expect(await textAt(`${url}/company/news/missing`)).toContain("Our own header");
  await stop();
  // The app's own linter and type checker must accept it.
  await blogzone("client");
  expect(await shell(app, "npm", "run", "lint")).not.toContain("blog/");
  expect(await blogzone("link", "zone.example")).toContain("goes to https://zone.example");

  expect(await pageOnVercel(await cloneOf(app), "/company/news")).toContain("Our own header");
  await goLiveAndRemove(app);
});
