import { build } from "esbuild";
import { WORKER_FILE } from "../offline/names";
import { engineModule } from "./places";
import { COMPILER } from "./read-config";

/** The same bytes from one build to the next, or each deploy of the zone would replace every visitor's worker. */
export async function buildWorker(basePath: string): Promise<[name: string, bytes: Uint8Array]> {
  const { outputFiles } = await build({
    ...COMPILER,
    entryPoints: [engineModule("offline/worker")],
    platform: "browser",
    format: "iife",
    target: "es2020",
    minify: true,
    write: false,
    define: { BLOG_PATH: JSON.stringify(basePath) },
  });
  return [WORKER_FILE, Buffer.from(outputFiles[0]?.text ?? "")];
}
