#!/usr/bin/env node
// The `blogzone` command. Plain JavaScript, because in a bare checkout it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);

// An installed package has its dependencies already, though maybe not below itself.
const isCheckout = !root.pathname.includes("/node_modules/");
if (isCheckout && !existsSync(new URL("node_modules/tsx", root))) {
  const bootstrap = fileURLToPath(new URL("scripts/bootstrap.mjs", root));
  // Progress goes to stderr, since stdout may be a config file or JSON.
  if (spawnSync(process.execPath, [bootstrap, "install"], { stdio: ["ignore", 2, 2] }).status !== 0) process.exit(1);
}

// A reader such as `head` may stop before the output does.
process.stdout.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code !== "EPIPE") throw error;
});

// The tsconfig.json in the working directory is the user's, and has no say here.
(await import("tsx/esm/api")).register({ tsconfig: false });
const { main } = await import("../cli/main");
process.exitCode = await main(process.argv.slice(2));
