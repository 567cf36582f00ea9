// The modules that join the app's components to the blog. They are on no disk: a plugin gives them to the app's Vite.
import { join, parse } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { COLLECT_STYLES, ROUTER } from "../../slots/names";
import { BROWSER } from "../../slots/renderer";
import { engineModule } from "../places";
import { COMPILER } from "../read-config";
import type { Library } from "./libraries";
import type { Source } from "./source";
import type { Piece } from "./split";

export interface Modules {
  entry: string;
  /** By the path that each pretends to have. */
  modules: Record<string, string>;
}

const quote = JSON.stringify;
export const slashed = (path: string): string => path.replaceAll("\\", "/");

/** Beside the components file, so that imports resolve as they do there. */
function pathOf(file: string, label: string, extension?: string): string {
  const { dir, name, ext } = parse(file);
  return slashed(join(dir, `${name}.${label}${extension ?? ext}`));
}
export const piecePath = (file: string, { names }: Piece): string => pathOf(file, names[0] ?? "");
export const routerPath = (file: string): string => pathOf(file, "router", ".js");

/** For esbuild's `define`, in code for the server. */
export const STAND_INS: Record<string, string> = Object.fromEntries(
  Object.keys(BROWSER).flatMap((key) =>
    [`window.${key}`, ...(/Storage|Media/.test(key) ? [key] : [])].map((name) => [name, `blogzoneBrowser.${key}`]),
  ),
);

const compiled = new Map<string, Promise<string>>();

/** A file of slots/in-app/ as one module. */
export function inApp(name: string, options?: BuildOptions): Promise<string> {
  const settings = { entryPoints: [engineModule(`slots/in-app/${name}`)], packages: "external", target: "es2020" };
  const code =
    compiled.get(name) ??
    build({ ...COMPILER, ...(settings as BuildOptions), ...options, write: false }).then(
      ({ outputFiles }) => outputFiles[0]?.text ?? "",
    );
  compiled.set(name, code);
  return code;
}

const setUp = ({ maker, from, names }: Library, runtime: string, as: string): string =>
  `import { ${maker} } from ${quote(runtime)}; import { ${names} } from ${quote(from)};
  export const ${as} = ${maker}({ ${names} });`;

/** `entryCode` may use `runtime` and `loaders`. */
async function modulesFor(source: Source, side: "server" | "browser", entryCode: string): Promise<Modules> {
  const { file, setup, pieces, router } = source;
  const [entry = "", runtime = "", routers = ""] = [side, `${side}-runtime`, "routers"].map((label) =>
    pathOf(file, label, ".js"),
  );
  const paths = pieces.flatMap((piece) => piece.names.map((name) => [name, piecePath(file, piece)]));
  const loaders = [...paths, ...(router ? [[ROUTER, routerPath(file)]] : [])]
    .filter(([name]) => side === "server" || name !== COLLECT_STYLES)
    .map(([name, path]) => `${name}: () => import(${quote(path)})`);
  const modules = {
    [entry]: `import * as runtime from ${quote(runtime)};\nconst loaders = { ${loaders.join(", ")} };\n${entryCode}`,
    [runtime]: await inApp(side),
    [pathOf(file, "setup")]: setup,
    ...(router && { [routers]: await inApp("routers"), [routerPath(file)]: setUp(router, routers, ROUTER) }),
    ...Object.fromEntries(
      pieces.map((piece) => [piecePath(file, piece), `import ${quote(pathOf(file, "setup"))};${piece.code}`]),
    ),
  };
  return { entry, modules };
}

export async function serverModules(source: Source): Promise<Modules> {
  const runtime = pathOf(source.file, "server-runtime", ".js");
  const collectors = source.collectors.map((library) => ({
    name: library.maker,
    path: slashed(join(library.dir, `blogzone.${library.maker}.js`)),
    code: setUp(library, runtime, "collect"),
  }));
  const { entry, modules } = await modulesFor(
    source,
    "server",
    `${collectors.map(({ name, path }) => `import { collect as ${name} } from ${quote(path)};`).join("")}
    export const beginPage = runtime.beginPage, collectors = [${collectors.map(({ name }) => name)}];
    export { loaders };`,
  );
  return { entry, modules: { ...modules, ...Object.fromEntries(collectors.map(({ path, code }) => [path, code])) } };
}

/** `routed` are the exports that need the router, and `stylesheets` the files that index.html links. */
export function browserModules(source: Source, routed: string[], stylesheets: string[]): Promise<Modules> {
  const imports = stylesheets.map((path) => `import ${quote(path)};`).join("");
  return modulesFor(source, "browser", `${imports} runtime.start(loaders, ${quote(routed)});`);
}
