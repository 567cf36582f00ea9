// Has the app's own Vite build the components, for the server and for the browser.
import { fork } from "node:child_process";
import { readdir, readFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { build } from "esbuild";
import { ASSETS_PATH } from "../../model/urls";
import { BROWSER } from "../../slots/renderer";
import { engineModule } from "../places";
import { COMPILER } from "../read-config";
import type { Piece } from "./split";
import type { Job, Outcome } from "./vite";

export interface Source {
  appDir: string;
  file: string;
  setup: string;
  pieces: Piece[];
  /** The package that the app's router is from. */
  router?: string;
}

const ASSETS_DIR = ASSETS_PATH.slice(1);
const quote = JSON.stringify;

/** Beside the components file, so that imports resolve as they do there. */
function pathOf(file: string, label: string, extension?: string): string {
  const { dir, name, ext } = parse(file);
  return join(dir, `${name}.${label}${extension ?? ext}`).replaceAll("\\", "/");
}
const piecePath = (file: string, { names }: Piece): string => pathOf(file, names[0] ?? "");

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

/** `ending` is added to each piece, and `entryCode` may use `loaders`. */
async function modulesFor(source: Source, side: Job["side"], entryCode: string, ending = (_: Piece): string => "") {
  const { file, setup, pieces } = source;
  const [entry = "", runtime = ""] = ["entry", "runtime"].map((label) => pathOf(file, label, ".js"));
  const { outputFiles } = await build({
    ...COMPILER,
    entryPoints: [engineModule(`slots/in-app/${side}`)],
    packages: "external",
    target: "es2020",
    write: false,
  });
  const loaders = pieces.flatMap((piece) =>
    piece.names.map((name) => `${name}: () => import(${quote(piecePath(file, piece))})`),
  );
  const modules = {
    [entry]: `import * as runtime from ${quote(runtime)};\nconst loaders = { ${loaders.join(", ")} };\n${entryCode}`,
    [runtime]: outputFiles[0]?.text ?? "",
    [pathOf(file, "setup")]: setup,
    ...Object.fromEntries(
      pieces.map((piece) => [
        piecePath(file, piece),
        `import ${quote(pathOf(file, "setup"))};${piece.code}\n${ending(piece)}`,
      ]),
    ),
  };
  return { side, entry, modules, assetsDir: ASSETS_DIR };
}

function reachable(from: string[], next: (id: string) => string[]): string[] {
  const found = new Set(from);
  for (const id of found) for (const other of next(id)) found.add(other);
  return [...found];
}

export async function compileForServer(source: Source, scratch: string) {
  const router = source.router ? `export { Router } from ${quote(source.router)};` : "";
  const job = await modulesFor(source, "server", `export const render = runtime.render; export { loaders }; ${router}`);
  const outDir = join(scratch, "server");
  const { chunks, graph, root, publicDir, appAssets } = await runVite(source.appDir, { ...job, outDir, minify: false });
  const standIns = Object.keys(BROWSER).flatMap((key) =>
    [`window.${key}`, ...(/Storage|Media/.test(key) ? [key] : [])].map((name) => [name, `blogzoneBrowser.${key}`]),
  );
  const { outputFiles } = await build({
    ...COMPILER,
    entryPoints: [join(outDir, chunks.find(({ isEntry }) => isEntry)?.fileName ?? "")],
    format: "cjs",
    write: false,
    minifyWhitespace: true,
    minifySyntax: true,
    define: {
      ...Object.fromEntries(standIns),
      "process.env.NODE_ENV": '"production"',
      "import.meta.url": '"file:///components.js"',
    },
  });
  const usesRouter = (piece: Piece): boolean =>
    reachable([piecePath(source.file, piece)], (id) => graph[id] ?? []).some((id) =>
      /\/react-router(-dom)?\//.test(id),
    );
  return { code: outputFiles[0]?.text ?? "", root, publicDir, appAssets, withRouter: source.pieces.filter(usesRouter) };
}

interface BrowserOptions {
  withRouter: Piece[];
  /** Stylesheets that index.html links. */
  stylesheets: string[];
  minify: boolean;
}

export async function compileForBrowser(
  source: Source,
  scratch: string,
  { withRouter, stylesheets, minify }: BrowserOptions,
) {
  const entryCode = `${stylesheets.map((path) => `import ${quote(path)};`).join("")} runtime.start(loaders);`;
  const job = await modulesFor(source, "browser", entryCode, (piece) =>
    source.router && withRouter.includes(piece)
      ? `export { Router as BlogzoneRouter } from ${quote(source.router)};`
      : "",
  );
  const outDir = join(scratch, "browser");
  const { chunks, graph } = await runVite(source.appDir, { ...job, outDir, minify });
  const files = new Map<string, Buffer>();
  for (const name of await readdir(join(outDir, ASSETS_DIR)))
    files.set(name, await readFile(join(outDir, ASSETS_DIR, name)));
  const entry = chunks.find(({ isEntry }) => isEntry)?.fileName ?? "";
  /** What the browser is going to ask for, to bring these components alive. */
  function scriptsOf(...names: string[]): string[] {
    const paths = source.pieces
      .filter((piece) => piece.names.some((name) => names.includes(name)))
      .map((piece) => piecePath(source.file, piece));
    const first = chunks.filter(
      ({ fileName, modules }) =>
        modules.some((id) => paths.includes(id)) || paths.some((path) => fileName.includes(`/${parse(path).name}-`)),
    );
    const importsOf = (name: string): string[] => chunks.find(({ fileName }) => fileName === name)?.imports ?? [];
    return reachable([entry, ...first.map(({ fileName }) => fileName)], importsOf)
      .slice(1)
      .map((name) => `/${name}`);
  }
  return { files, script: `/${entry}`, scriptsOf, sources: Object.keys(graph).map((id) => id.replace(/\?.*/, "")) };
}
