// `npm run dev`: Next's development server, with the engine bundled again as its files or the theme's change.
import { readdirSync, watch } from "node:fs";
import { join } from "node:path";
import pLimit from "p-limit";
import { serve } from "../hosts/node/server";
import { log, messageOf } from "../log";
import { bundleEngine, ENGINE } from "./bundle";

const SETTLE_MS = 100;

const inTurn = pLimit(1);
const bundle = (): Promise<void> => inTurn(bundleEngine, { developing: true });
await bundle();

const sources = readdirSync(ENGINE).filter((name) => !["node_modules", "dist"].includes(name));
let timer: NodeJS.Timeout | undefined;
for (const path of [...sources.map((name) => join(ENGINE, name)), join(ENGINE, "../theme/src")]) {
  watch(path, { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(() => bundle().catch((error: unknown) => log(messageOf(error))), SETTLE_MS);
  });
}

serve({ dir: process.cwd(), dev: true });
