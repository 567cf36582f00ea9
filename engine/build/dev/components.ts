// The components in the app's development server, which transforms a file again only when it has changed.
import { dirname, posix } from "node:path";
import { transform } from "esbuild";
import type { Chosen } from "../../config/parse-site";
import { type Globals, neverAnswer, type ServerModule } from "../../slots/renderer";
import { type Assembled, assemble } from "../app/assemble";
import { readIndexHtml } from "../app/index-html";
import { browserModules, STAND_INS, serverModules, slashed } from "../app/modules";
import { readSource } from "../app/source";
import { PACKAGE_PREFIX, Packages } from "./packages";
import type { PluginContext, ViteServer } from "./vite-api";

const IS_CSS = /\.(p?css|s[ac]ss|less|styl)$/;
type Options = { ssr?: boolean };

export class DevComponents {
  private modules: Record<string, string> = {};
  private readonly packages = new Packages();
  private crawled = new Map<string, string>();
  private root = "";
  /** The ids of the stylesheets that the page's own has taken in. */
  stylesheets: string[] = [];

  /** For Vite. */
  async resolveId(vite: PluginContext, id: string, importer = "", { ssr }: Options = {}): Promise<string | undefined> {
    const own = [id, this.root + id, id.replace(/^\/@fs/, "")].find((each) => each in this.modules);
    if (own || id.startsWith(PACKAGE_PREFIX)) return own ?? id;
    if (!ssr || !importer || /^[.\0]|^\w+:(?!\/)/.test(id)) return undefined;
    const dir = dirname(importer);
    // Vite looks for a package from its root, unless the importer is on the disk.
    const from = importer in this.modules && dir.includes("/node_modules/") ? `${dir}/package.json` : importer;
    const file = (await vite.resolve(id, from, { skipSelf: true, ssr }))?.id.replace(/\?v=\w+$/, "") ?? "";
    return /\/node_modules\/.*\.[cm]?js$/.test(file) ? this.packages.idOf(id, dir, file) : undefined;
  }

  load = (id: string): string | undefined =>
    id.startsWith(PACKAGE_PREFIX) ? this.packages.codeOf(id) : this.modules[id];

  async transform(code: string, id: string, { ssr }: Options = {}): Promise<{ code: string; map: null } | undefined> {
    if (!ssr || IS_CSS.test(id) || !/window\.|Storage|matchMedia|fetch/.test(code)) return undefined;
    return { code: (await transform(code, { define: { ...STAND_INS, fetch: "blogzoneDev.fetch" } })).code, map: null };
  }

  private urlOf = (path: string): string =>
    path.startsWith(`${this.root}/`) ? path.slice(this.root.length) : posix.join("/@fs", path);

  /** The code of each module below these, in the order in which they run. It finds the packages that they import. */
  private async crawl(server: ViteServer, urls: string[]): Promise<Map<string, string>> {
    const [seen, found] = [new Set<string>(), new Map<string, string>()];
    async function visit(url: string): Promise<void> {
      if (seen.has(url) || url.startsWith(PACKAGE_PREFIX) || !/^[/\0]|^virtual:/.test(url)) return;
      seen.add(url);
      const { code = "", deps = [] } =
        (await server.transformRequest(IS_CSS.test(url) ? `${url}?direct` : url, { ssr: !IS_CSS.test(url) })) ?? {};
      for (const dep of deps)
        await visit(
          dep
            .replace(/^\/@id\//, "")
            .replace("__x00__", "\0")
            .replace(/\?t=\d+$/, ""),
        );
      found.set(url, code);
    }
    for (const url of urls) await visit(url);
    return found;
  }

  async read(server: ViteServer, components: string, chosen: Chosen): Promise<Assembled> {
    const { root, base, publicDir } = server.config;
    this.root = slashed(root);
    const invalidate = (id: string): void => {
      const module = server.moduleGraph.getModuleById(id);
      if (module) server.moduleGraph.invalidateModule(module);
    };
    const source = readSource(components, chosen);
    const index = readIndexHtml(root, publicDir);
    const [forServer, forBrowser] = [await serverModules(source), await browserModules(source, source.names, [])];
    const before = this.modules;
    this.modules = { ...forServer.modules, ...forBrowser.modules };
    for (const [id, code] of Object.entries(before)) if (this.modules[id] !== code) invalidate(id);

    const roots = [...index.stylesheets.map(slashed), ...Object.keys(forServer.modules)];
    const crawled = await this.crawl(server, roots.map(this.urlOf));
    const found = [...crawled];
    // Vite runs a module again only if it has yet to transform it, which the crawl has now done.
    for (const [url] of found.filter(([each, code]) => this.crawled.has(each) && this.crawled.get(each) !== code))
      invalidate((await server.moduleGraph.getModuleByUrl(url, true))?.id ?? "");
    this.crawled = crawled;
    for (const id of await this.packages.update(root, neverAnswer)) invalidate(id);
    const sheets = found.filter(([url]) => IS_CSS.test(url));
    this.stylesheets = sheets
      .map(([url]) => (url.startsWith("/@fs/") ? url.replace(/^\/@fs(\/(?=\w:))?/, "") : this.root + url))
      .concat(this.packages.stylesheets);

    const load = (globals: Globals): Promise<ServerModule> => {
      const blogzoneDev = { packages: this.packages, fetch: globals.fetch };
      Object.assign(globalThis, { blogzoneDev, blogzoneBrowser: globals.blogzoneBrowser });
      return server.ssrLoadModule(this.urlOf(forServer.entry)) as Promise<ServerModule>;
    };
    return assemble(source, chosen, {
      index,
      server: load,
      code: found.map(([, code]) => code).join("\n"),
      css: [this.packages.css, ...sheets.map(([, css]) => css)].join("\n"),
      script: posix.join(base, this.urlOf(forBrowser.entry)),
      live: Object.fromEntries(source.live.map((name) => [name, []])),
    });
  }
}
