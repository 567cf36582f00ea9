// A zone that wears the components of a small app. It is served without Next, which would take longer to build.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { startServer } from "@blogzone/testing/zone";
import { writeFiles } from "../cli/commands/template";
import { layout } from "../cli/local/layout";

export async function startAppZone(files: Record<string, string>, env: Record<string, string>) {
  // Below the checkout, where the bundle finds its packages.
  mkdirSync(join(layout.root, ".blogzone"), { recursive: true });
  const dir = mkdtempSync(join(layout.root, ".blogzone", "app-"));
  writeFiles(dir, new Map(Object.entries(files).map(([name, content]) => [name, { content }])));
  symlinkSync(join(layout.spa.dir, "node_modules"), join(dir, "node_modules"));
  const run = (code: string) => ["--input-type=module", "--eval", code];
  const bundle = `import { bundleEngine } from "./engine/build/bundle.ts";
    await bundleEngine(${JSON.stringify(join(dir, "blog"))}); process.exit();`;
  const built = await promisify(execFile)(process.execPath, ["--import=tsx", ...run(bundle)], {
    cwd: layout.root,
  });
  const serve = `(await import(${JSON.stringify(join(dir, "blog/.blogzone/build/node.js"))})).start(".", []);`;
  const zone = await startServer([process.execPath, ...run(serve)], env);
  return {
    ...zone,
    buildLog: built.stdout + built.stderr,
    stop: () => zone.stop().then(() => rmSync(dir, { recursive: true })),
  };
}
