// Has the app's own Vite build the components, for the server and for the browser.
import { fork } from "node:child_process";
import { readdir, readFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { build } from "esbuild";
import { ASSETS_PATH } from "../../model/urls";
import { engineModule } from "../places";
import { COMPILER } from "../read-config";
import { browserModules, piecePath, routerPath, STAND_INS, serverModules } from "./modules";
import type { Source } from "./source";
import type { Job, Outcome } from "./vite";

const ASSETS_DIR = ASSETS_PATH.slice(1);
const IS_ROUTER = /\/react-router(-dom)?\//;

async function runVite(appDir: string, job: Job): Promise<Outcome> {
  const program = `${job.outDir}.mjs`;
  await build({ ...COMPILER, entryPoints: [engineModule("build/app/vite")], outfile: program });
  const child = fork(program, { cwd: appDir, execArgv: [], env: { ...process.env, NODE_ENV: "production" } });
  return new Promise((resolve, reject) => {
    const fail = (cause: string): void => reject(new Error(`The app's Vite could not build the components: ${cause}`));
    child.on("message", (reply: Outcome | { error: string }) =>
      "error" in reply ? fail(reply.error) : resolve(reply),
    );
    child.on("error", reject).on("close", (code, signal) => fail(`it stopped (${signal ?? `exit code ${code}`})`));
    child.send(job);
  });
}

function reachable(from: string[], next: (id: string) => string[]): string[] {
  const found = new Set(from);
  for (const id of found) for (const other of next(id)) found.add(other);
  return [...found];
}

export async function compileForServer(source: Source, scratch: string) {
  const outDir = join(scratch, "server");
  const job: Job = { ...(await serverModules(source)), side: "server", assetsDir: ASSETS_DIR, outDir };
  const { chunks, graph, root, publicDir, appAssets } = await runVite(source.appDir, job);
  const { outputFiles } = await build({
    ...COMPILER,
    entryPoints: [join(outDir, chunks.find(({ isEntry }) => isEntry)?.fileName ?? "")],
    format: "cjs",
    write: false,
    minifyWhitespace: true,
    minifySyntax: true,
    define: {
      ...STAND_INS,
      "process.env.NODE_ENV": '"production"',
      "import.meta.url": '"file:///components.js"',
    },
  });
  const routed = source.pieces
    .filter((piece) =>
      reachable([piecePath(source.file, piece)], (id) => graph[id] ?? []).some((id) => IS_ROUTER.test(id)),
    )
    .flatMap(({ names }) => names);
  return { code: outputFiles[0]?.text ?? "", root, publicDir, appAssets, routed };
}

interface BrowserOptions {
  routed: string[];
  stylesheets: string[];
}

export async function compileForBrowser(source: Source, scratch: string, { routed, stylesheets }: BrowserOptions) {
  const outDir = join(scratch, "browser");
  const modules = await browserModules(source, routed, stylesheets);
  const { chunks } = await runVite(source.appDir, {
    ...modules,
    side: "browser",
    assetsDir: ASSETS_DIR,
    outDir,
  });
  const files = new Map<string, Buffer>();
  for (const name of await readdir(join(outDir, ASSETS_DIR)))
    files.set(name, await readFile(join(outDir, ASSETS_DIR, name)));
  const entry = chunks.find(({ isEntry }) => isEntry)?.fileName ?? "";
  /** What the browser is going to ask for, to bring these components alive. */
  function scriptsOf(...names: string[]): string[] {
    const paths = source.pieces
      .filter((piece) => piece.names.some((name) => names.includes(name)))
      .map((piece) => piecePath(source.file, piece))
      .concat(names.some((name) => routed.includes(name)) ? routerPath(source.file) : []);
    const first = chunks.filter(
      ({ fileName, modules }) =>
        modules.some((id) => paths.includes(id)) || paths.some((path) => fileName.includes(`/${parse(path).name}-`)),
    );
    const importsOf = (name: string): string[] => chunks.find(({ fileName }) => fileName === name)?.imports ?? [];
    return reachable([entry, ...first.map(({ fileName }) => fileName)], importsOf)
      .slice(1)
      .map((name) => `/${name}`);
  }
  return { files, script: `/${entry}`, scriptsOf };
}
