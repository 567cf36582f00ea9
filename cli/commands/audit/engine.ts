// Runs the engine's source in this process. Its modules read what a build would give them as they load.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { config } from "../../../engine/config/given";
import type { Environment } from "../../../engine/config/parse";
import type { Chosen } from "../../../engine/config/parse-site";

const INTERRUPTED = 130;

function setEnvironment(env: Environment): void {
  for (const [name, value] of Object.entries(env)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
}

/** `work` imports the engine. It gets a store of its own, and never touches the site's. */
export async function withEngine<T>(env: Environment, chosen: Chosen, work: () => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "blogzone-audit-"));
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  const interrupt = (): never => {
    removeFolder();
    process.exit(INTERRUPTED);
  };
  const own = { ...env, BLOGZONE_DATA_DIR: folder, REDIS_URL: undefined, VERCEL: undefined };
  const before = Object.fromEntries(Object.keys(own).map((name) => [name, process.env[name]]));
  setEnvironment(own);
  Object.assign(config as object, chosen);
  Object.assign(globalThis, { BLOGZONE_BUILT: { id: "audit" } });
  process.once("SIGINT", interrupt);
  try {
    return await work();
  } finally {
    process.off("SIGINT", interrupt);
    setEnvironment(before);
    removeFolder();
  }
}
