// A zone that wears the components of a small app. It is served without Next, which would take longer to build.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { startServer } from "@blogzone/testing/zone";
import { chromium } from "@playwright/test";
import { writeFiles } from "../cli/commands/template";
import { layout } from "../cli/local/layout";
import { freePort } from "../cli/local/ports";
import { programPath } from "../testing/src/stages/programs";
import { CHROMIUM_ARGS } from "./playwright.config";

export const launchChromium = () => chromium.launch({ executablePath: programPath("chromium"), args: CHROMIUM_ARGS });

/** The app has the packages of the example and of these tests. */
export function writeApp(files: Record<string, string>): string {
  // Below the checkout, where the bundle finds its packages.
  mkdirSync(join(layout.root, ".blogzone"), { recursive: true });
  const dir = mkdtempSync(join(layout.root, ".blogzone", "app-"));
  writeFiles(dir, new Map(Object.entries(files).map(([name, content]) => [name, { content }])));
  const lenders = [join(layout.root, "e2e"), layout.spa.dir].flatMap((from) => {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(from, "package.json"), "utf8"));
    return Object.keys({ ...dependencies, ...devDependencies }).map(
      (name) => [join("node_modules", name), from] as const,
    );
  });
  for (const [path, from] of new Map(lenders)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    symlinkSync(join(from, path), join(dir, path));
  }
  return dir;
}

/** The app's own development server, with the plugin. */
export async function startAppDev(files: Record<string, string>, env: Record<string, string>) {
  const dir = writeApp({
    "blog/vite.mjs": readFileSync(join(layout.blog, "vite.mjs"), "utf8"),
    "blog/blogzone.mjs": "",
    ...files,
  });
  symlinkSync(join(layout.blog, "node_modules"), join(dir, "blog/node_modules"));
  const serve = `process.chdir(${JSON.stringify(dir)});
    const { createServer } = await import(${JSON.stringify(join(dir, "node_modules/vite/dist/node/index.js"))});
    const vite = await (await createServer({ server: { host: "127.0.0.1", port: ${await freePort()} } })).listen();
    console.log("listening on " + new URL(vite.resolvedUrls.local[0]).origin);`;
  writeFileSync(join(dir, "serve.mjs"), serve);
  const server = await startServer([process.execPath, join(dir, "serve.mjs")], { ...env, NODE_ENV: "development" });
  return {
    ...server,
    save: (name: string, text: string) => writeFileSync(join(dir, name), text),
    stop: () => server.stop().then(() => rmSync(dir, { recursive: true })),
  };
}

export async function startAppZone(files: Record<string, string>, env: Record<string, string>) {
  const dir = writeApp(files);
  const remove = (): void => rmSync(dir, { recursive: true });
  const bundle = [join(layout.root, "scripts/blogzone-zone.mjs"), "bundle"];
  const built = await promisify(execFile)(process.execPath, bundle, { cwd: join(dir, "blog") }).catch((error) => {
    remove();
    throw error;
  });
  const module = (name: string) => `(await import(${JSON.stringify(join(dir, "blog/.blogzone/build", name))}))`;
  const serve = `${module("node.js")}.start(${module("config.js")}.config, ".", []);`;
  const zone = await startServer([process.execPath, "--input-type=module", "--eval", serve], env);
  return { ...zone, buildLog: built.stdout + built.stderr, stop: () => zone.stop().then(remove) };
}
