#!/usr/bin/env node
// The `blogzone` command. Each site's launcher imports this file by its path.
import { load } from "./load.mjs";

// A reader such as `head` may stop before the output does.
process.stdout.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code !== "EPIPE") throw error;
});

const { main } = await load("cli/main");
process.exitCode = await main(process.argv.slice(2));
