// The packages that the components import, for the server. Many cannot be imported by Node as they are published: they
// import CSS or a folder, or are half CommonJS. So they are bundled once, as Vite does for the browser.
import { resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { log, messageOf } from "../../log";
import { runCommonJs } from "../../slots/renderer";
import { STAND_INS, slashed } from "../app/modules";
import { COMPILER } from "../read-config";

export const PACKAGE_PREFIX = "\0blogzone-package:";
const EMBEDDED = "woff2 woff ttf otf eot png jpg jpeg gif webp avif svg".split(" ");

const SERVED: Plugin = {
  name: "served",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\// }, ({ kind }) => (kind === "url-token" ? { external: true } : null)),
};

/** React 18 says this of each router link. */
const QUIETER = {
  ...console,
  error: (...args: unknown[]) => /useLayoutEffect does nothing/.test(String(args[0])) || console.error(...args),
};

export class Packages {
  private readonly wanted: { name: string; dir: string; file: string }[] = [];
  private loaders: (() => { all: object })[] = [];
  /** What they import, and its files. */
  css = "";
  stylesheets: string[] = [];

  /** The id of a module that exports what a package does. `file` tells two copies of one apart. */
  idOf(name: string, dir: string, file: string): string {
    const known = this.wanted.findIndex((each) => each.file === file);
    return PACKAGE_PREFIX + (known < 0 ? this.wanted.push({ name, dir, file }) - 1 : known);
  }

  /** Its exports are known only as it runs, so it uses what Vite makes of `export *`. */
  codeOf = (id: string): string =>
    `const all = blogzoneDev.packages.load(${id.slice(PACKAGE_PREFIX.length)});
    export default all.default; __vite_ssr_exportAll__(all);`;

  /** A build would drop a package that is imported only by way of an index file, so a failure here ends nothing. */
  load(at: number): object {
    try {
      return this.loaders[at]?.().all ?? {};
    } catch (error) {
      log(`${this.wanted[at]?.name} cannot be imported on a server: ${messageOf(error)}`);
      return {};
    }
  }

  /** Returns the ids of the modules that it has replaced. */
  async update(root: string, fetch: unknown): Promise<string[]> {
    const wanted = [...this.wanted];
    if (wanted.length === this.loaders.length) return [];
    const stubs: Plugin = {
      name: "stubs",
      setup({ onResolve, onLoad }) {
        onResolve({ filter: /^stub:/ }, ({ path }) => ({ path: path.slice("stub:".length), namespace: "stub" }));
        onLoad({ filter: /./, namespace: "stub" }, ({ path }) => ({
          contents: `export * as all from ${JSON.stringify(wanted[Number(path)]?.name)};`,
          resolveDir: wanted[Number(path)]?.dir,
        }));
      },
    };
    const { outputFiles, metafile } = await build({
      ...COMPILER,
      absWorkingDir: root,
      stdin: { contents: `module.exports = [${wanted.map((_, at) => `() => require("stub:${at}")`)}];` },
      outdir: root,
      format: "cjs",
      mainFields: ["module", "main"],
      conditions: ["module-sync", "module", "development"],
      loader: {
        ".scss": "empty",
        ".less": "empty",
        ...Object.fromEntries(EMBEDDED.map((type) => [`.${type}`, "dataurl"])),
      },
      define: { ...STAND_INS, "process.env.NODE_ENV": '"development"', "import.meta.url": '"file:///components.js"' },
      plugins: [stubs, SERVED],
      write: false,
      metafile: true,
    });
    const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
    this.loaders = runCommonJs(output(".js"), { fetch, console: QUIETER });
    this.css = output(".css");
    this.stylesheets = Object.keys(metafile.inputs).flatMap((name) =>
      name.endsWith(".css") ? slashed(resolve(root, name)) : [],
    );
    return wanted.map((_, at) => PACKAGE_PREFIX + at);
  }
}
