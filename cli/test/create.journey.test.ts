import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { vercelBuild } from "../../testing/src/stages/vercel";
import { lockfileTemplate } from "../commands/lockfile";
import { folder, installPackage, read, repository, serve, shell } from "./harness";
import { cloneOf, edit, notPassed, textAt, uninstall } from "./journey";

function versionsIn(...lockfile: string[]) {
  const { "": _, ...packages } = JSON.parse(read(...lockfile)).packages;
  return Object.fromEntries(Object.entries(packages).map(([path, { version }]) => [path, version]));
}

test("from a tarball, create gives a site that runs, follows its header, and whose app builds on Vercel", async () => {
  const command = await installPackage("a tarball");
  const dir = folder({ "tsconfig.json": '{ "extends": "missing" }' });
  expect(await shell(dir, command, "--version")).toBe(`${JSON.parse(read(repository, "package.json")).version}\n`);
  for (const name of ["adopt", "doctor", "link", "start", "upgrade", "audit"]) {
    expect(await shell(dir, command, name, "-h")).toContain(`blogzone ${name}`);
  }
  await shell(dir, command, "create", "site");
  uninstall(command);
  rmSync(join(dir, "tsconfig.json"));

  const site = join(dir, "site");
  await shell(site, "node", "blog/blogzone.mjs", "install");
  // The first start also fetches pnpm, PHP and WordPress, into node_modules folders of their own.
  const installedFiles = () =>
    readdirSync(join(site, "blog/node_modules"), { recursive: true }).filter((name) => !name.includes("node_modules"));
  const installed = installedFiles();

  const started = await serve(site, "start");
  expect(notPassed(await shell(site, "scripts/verify.sh", started.url, "--all", "--json"))).toEqual(["placeholder"]);
  expect(await textAt(`${started.url}/blog/welcome`)).not.toMatch(/<script[^>]* src=/);
  await started.stop();
  expect(installedFiles()).toEqual(installed);
  for (const app of ["blog", "spa"]) {
    expect(versionsIn(site, app, "package-lock.json")).toMatchObject(versionsIn(repository, lockfileTemplate(app)));
  }
  const nginx = await shell(site, "npx", "--no", "blogzone", "nginx", "--zone", "localhost:3001");
  expect(nginx).toContain(join(site, "spa/dist"));
  await shell(join(site, "blog"), "npx", "--no", "tsc");

  const developing = await serve(site, "run", "dev", "--", "--mock");
  expect(await textAt(`${developing.url}/blog`)).toContain('class="brand"');
  edit(join(site, "spa/src/theme/shell.tsx"), 'className="brand"', 'className="brand" title="Edited"');
  await expect
    .poll(() => textAt(`${developing.url}/blog`), { timeout: 120_000, interval: 500 })
    .toContain('title="Edited"');
  await developing.stop();

  const clone = await cloneOf(site);
  await vercelBuild(clone, "main");
  expect(read(clone, ".vercel/output/static/index.html")).toContain('id="root"');
});
