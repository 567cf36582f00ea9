// The entry of `npm start`, `npm run dev`, `npm test` and `npm run bench`. It runs before anything is installed,
// so it and the .mjs files that it imports are plain JavaScript with no dependency.
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { install } from "../cli/local/install.mjs";
import { supervise } from "../cli/local/supervise.mjs";

await supervise(async () => {
  await install(realpathSync(fileURLToPath(new URL("..", import.meta.url))));
  (await import("tsx/esm/api")).register();
  const [{ runSite }, { layout }] = await Promise.all([import("../cli/local/commands"), import("../cli/local/layout")]);
  await runSite(layout, process.argv.slice(2));
});
