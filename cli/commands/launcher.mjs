#!/usr/bin/env node
// Runs this site's own copy of the blogzone command, and installs it first when it is new.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const here = (name = ".") => new URL(name, import.meta.url);
const time = (name = ".") => statSync(here(name), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes the last of these as it ends an install.
if (Math.max(time("package.json"), time("package-lock.json")) > time("node_modules/.package-lock.json")) {
  const install = "npm install --prefix . --no-audit --no-fund --prefer-offline";
  if (spawnSync(install, { cwd: here(), shell: true, stdio: ["ignore", 2, 2] }).status !== 0) process.exit(1);
}
await import(here("node_modules/blogzone/scripts/blogzone.mjs").href);
