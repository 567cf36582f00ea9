// Runs the engine's source in this process.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Environment, parseSettings } from "../../../engine/config/parse";
import type { Chosen } from "../../../engine/config/parse-site";
import { createEngine } from "../../../engine/create-engine";

const INTERRUPTED = 130;

/** The engine gets a store of its own, and never touches the site's. */
export async function withEngine<T>(env: Environment, chosen: Chosen, work: () => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "blogzone-audit-"));
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  const interrupt = (): never => {
    removeFolder();
    process.exit(INTERRUPTED);
  };
  const own = { ...env, BLOGZONE_DATA_DIR: folder, REDIS_URL: undefined, VERCEL: undefined };
  process.once("SIGINT", interrupt);
  try {
    return await createEngine({ config: chosen, settings: parseSettings(own, chosen.basePath) }).run(work);
  } finally {
    process.off("SIGINT", interrupt);
    removeFolder();
  }
}
