// The entry of `npm start`, `npm run dev`, `npm test` and `npm run bench`. It runs before anything is installed,
// so it and the .mjs files that it imports are plain JavaScript with no dependency.
import { realpathSync } from "node:fs";
import { constants } from "node:os";
import { fileURLToPath } from "node:url";
import { install } from "./src/site/install.mjs";
import { watchParent } from "./src/site/parent.mjs";
import { exit, isExiting } from "./src/site/processes.mjs";

/** @param {unknown} error */
function fail(error) {
  if (isExiting()) return;
  console.error(`[site] ${error instanceof Error ? error.message : error}`);
  void exit(1);
}

for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  process.on(signal, () => exit(128 + constants.signals[signal]));
}
watchParent(() => exit(1));

try {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new Error(`Blogzone needs Node 20.19 or later, and this is ${process.version}.`);
  }
  await install(realpathSync(fileURLToPath(new URL("..", import.meta.url))));
  (await import("tsx/esm/api")).register();
  const { main } = await import("./src/site/commands");
  await main(process.argv.slice(2));
} catch (error) {
  fail(error);
}
