import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Chosen, createEngine, type Settings } from "../../engine";

const INTERRUPTED = 130;

/** Runs `work` in an engine that has a store of its own, and never touches the site's. */
export async function withEngine<T>(config: Chosen, settings: Settings, work: () => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "blogzone-store-"));
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  const interrupt = (): never => {
    removeFolder();
    process.exit(INTERRUPTED);
  };
  process.once("SIGINT", interrupt);
  try {
    const engine = await createEngine({ config, settings: { ...settings, dataDir: folder, redisUrl: undefined } });
    return await engine.run(work);
  } finally {
    process.off("SIGINT", interrupt);
    removeFolder();
  }
}
