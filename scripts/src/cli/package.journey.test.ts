// A new user's first ten minutes, for real. Each installs and builds a whole site, so they run only when asked:
// npm test -- journeys
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folder, installPackage, read, repository, shell, userEnvironment } from "./harness";

/** Runs `npm start` until the test ends, and returns the site's URL. */
function start(cwd) {
  const child = spawn("npm", ["start"], { cwd, env: { ...userEnvironment, PORT: "0" }, detached: true });
  const closed = once(child, "close");
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, "SIGINT");
    await closed;
  }, 60_000);
  let output = "";
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
        const url = /^\[site\] ready at (\S+)\n/m.exec(output)?.[1];
        if (url) resolve(url);
      });
    }
    closed.then(() => reject(new Error(output)));
  });
}

async function expectVerified(cwd, command, basePath = "/blog") {
  const url = await start(cwd);
  const { checks } = JSON.parse(await shell(cwd, command, "verify", url, "--all", "--json"));
  const links = (await (await fetch(`${url}${basePath}/welcome`)).text()).match(
    /(?<=(href|action)=")\/(blog|company)[^"]*/g,
  );
  expect(links.filter((link) => !link.startsWith(basePath))).toEqual([]);
  expect(checks.filter(({ status }) => status !== "pass").map(({ name }) => name)).toEqual(["placeholder"]);
}

test.each([
  ["a tarball", "/blog"],
  ["a git URL", "/company"],
])("from %s, create and npm start give a site at %s that passes verify.sh", async (from, basePath) => {
  const command = await installPackage(from);
  const dir = folder();
  await shell(dir, command, "create", "site");
  const config = join(dir, "site/blog/blogzone.config.ts");
  writeFileSync(config, read(config).replace('"/blog"', `"${basePath}"`));
  await shell(join(dir, "site"), command, "link");
  await expectVerified(join(dir, "site"), command, basePath);
  expect(read(dir, "site/pnpm-lock.yaml")).toBe(read(repository, "pnpm-lock.yaml"));
});

test("adopt gives a create-vite app a blog that passes verify.sh, and leaves its lint and build working", async () => {
  const command = await installPackage("a tarball");
  const dir = folder();
  await shell(dir, "npm", "create", "--yes", "vite@9", "app", "--", "--template", "react-ts", "--no-interactive");
  const app = join(dir, "app");
  await shell(app, "npm", "install", "--save-dev", "--no-audit", "vite-plugin-pwa@2");
  const config = read(app, "vite.config.ts").replace("react()", "react(), VitePWA({ registerType: 'autoUpdate' })");
  writeFileSync(join(app, "vite.config.ts"), `import { VitePWA } from 'vite-plugin-pwa'\n${config}`);
  writeFileSync(join(app, "vercel.json"), '{ "rewrites": [{ "source": "/(.*)", "destination": "/index.html" }] }');

  expect(await shell(dir, command, "adopt", "app", "--base-path", "/company/news")).toContain("cd app && npm start");
  await expectVerified(app, command, "/company/news");
  expect(await shell(app, "npm", "run", "lint")).not.toContain("blogzone/");
  await shell(app, "npm", "run", "build");
  expect(await shell(app, "npm", "run", "blogzone", "--", "link", "zone.example")).toContain(
    "goes to https://zone.example",
  );
  expect(await shell(dir, command, "adopt", "app")).toContain("Nothing to change.");
});
