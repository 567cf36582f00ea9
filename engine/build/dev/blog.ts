// The engine inside the app's development server.
import { stripVTControlCharacters } from "node:util";
import { getRequestListener } from "@hono/node-server";
import { encode } from "html-entities";
import { completeSite } from "../../config/complete-site";
import { type Environment, parseSettings } from "../../config/parse";
import { createEngine, type Engine, setNodeTimer } from "../../create-engine";
import type { Build } from "../../instance";
import { log, messageOf } from "../../log";
import { readConfig } from "../read-config";
import { buildStyles, type Styles } from "../styles";
import { toBuild } from "../to-build";
import { DevComponents } from "./components";
import type { ViteServer } from "./vite-api";

const CHANGED = "blogzone:changed";
const SEEN = "blogzone:seen";

/** React says that it will not correct these attributes, and slots/in-app/attributes.ts then does. */
const QUIETER =
  "{const{error}=console;console.error=(...a)=>/hydrated but some attributes|Prop .+ did not match/.test(typeof a[0]=='string'&&a[0])||error(...a)}";

interface Running {
  /** What only a new engine can change. */
  key: string;
  engine: Engine;
  build: Build;
  isRetired: boolean;
}

export class DevBlog {
  readonly components = new DevComponents();
  private config?: Awaited<ReturnType<typeof readConfig>>;
  private styles?: { key: string; made: Styles };
  private running?: Running;
  private said: string[] = [];
  /** Absent once a file has changed. */
  private current?: Promise<{ engine: Engine; tags: string }>;
  private changes = 0;
  private latest: Promise<unknown> = Promise.resolve();

  constructor(private readonly zoneDir: string) {}

  watch(server: ViteServer): void {
    server.watcher.on("all", (_, path) => {
      if (this.config?.sources.includes(path)) this.config = undefined;
      if (this.styles?.made.sources.includes(path)) this.styles = undefined;
      this.current = undefined;
      this.changes++;
      server.ws.send({ type: "custom", event: CHANGED });
    });
    server.ws.on(SEEN, ({ changes }, page) => changes === this.changes || page.send(CHANGED));
    server.httpServer?.once("close", () => this.retire());
  }

  /** Logs those that the last save did not bring. */
  private say(lines: string[]): void {
    for (const line of lines) if (!this.said.includes(line)) log(line);
    this.said = lines;
  }

  private retire(): void {
    if (this.running) this.running.isRetired = true;
  }

  /** A page that was on its way during a change asks too late to hear of it, so it says which one it has seen. */
  private reloader({ config }: ViteServer, changes: number): string {
    return `<script type="module">import { createHotContext } from ${JSON.stringify(`${config.base}@vite/client`)};
      const hot = createHotContext("/@blogzone");
      hot.on("${CHANGED}", () => location.reload());
      hot.send("${SEEN}", { changes: ${changes} });</script>`;
  }

  /** Vite's client, and React's refresh. */
  private async tagsFor(server: ViteServer): Promise<string> {
    const shell = await server.transformIndexHtml("/index.html", "<html><head></head><body></body></html>");
    return [
      // Vite writes a stylesheet into the element that has its id. The page has it already, kept off the post.
      ...this.components.stylesheets.map((id) => `<style media="not all" data-vite-dev-id="${encode(id)}"></style>`),
      `<script>${QUIETER}</script>`,
      ...(shell.match(/<script type="module".*?<\/script>/gs) ?? []),
    ].join("");
  }

  private async refresh(server: ViteServer, env: Environment) {
    const config = this.config ?? (await readConfig(this.zoneDir));
    this.config = config;
    const { chosen } = config;
    server.watcher.add([...config.sources, ...(chosen.stylesheet ? [chosen.stylesheet] : [])]);
    const ofApp = chosen.components ? await this.components.read(server, chosen.components, chosen) : undefined;
    const { faults = [], warnings = [] } = ofApp?.checked ?? {};
    this.say([...faults.map((fault) => `${fault} A production build would fail.`), ...warnings]);

    const site = completeSite(chosen, ofApp?.look ?? {});
    const stylesKey = JSON.stringify([chosen, ofApp?.look, ofApp?.styles]);
    const styles =
      this.styles?.key === stylesKey ? this.styles.made : await buildStyles(site, chosen.stylesheet, ofApp?.styles);
    this.styles = { key: stylesKey, made: styles };
    server.watcher.add(styles.sources.filter((path) => !path.includes("node_modules")));
    const build = await toBuild(site.basePath, styles, ofApp, true);

    // The same engine goes on where it can, with all that it has read of WordPress.
    const key = JSON.stringify([chosen, build.look, build.app?.styleOrigins]);
    if (this.running?.key === key) Object.assign(this.running.build, build, { id: this.running.build.id });
    else {
      this.retire();
      const engine = createEngine({
        ...{ config: chosen, build, settings: parseSettings(env, site.basePath) },
        setTimer: (work, ms, options) => setNodeTimer(() => (running.isRetired && !options.ref) || work(), ms, options),
      });
      const running = { key, engine, build, isRetired: false };
      this.running = running;
      engine.startPrefill();
    }
    return { engine: this.running.engine, tags: await this.tagsFor(server) };
  }

  private async answer(request: Request, server: ViteServer, env: Environment): Promise<Response> {
    const reloader = this.reloader(server, this.changes);
    const refresh = () => this.refresh(server, env);
    this.current ??= this.latest.then(refresh, refresh);
    this.latest = this.current;
    try {
      const { engine, tags } = await this.current;
      request.headers.delete("if-none-match");
      const { status, headers, body } = await engine.replyTo(request);
      const isPage = headers["content-type"]?.startsWith("text/html") && body;
      const sent = isPage
        ? Buffer.from(body)
            .toString()
            .replace("</head>", () => `${tags}${reloader}</head>`)
        : body;
      // Vite's client waits for a restarted server in a worker.
      const policy = `${headers["content-security-policy"] ?? ""}; worker-src 'self' blob:`;
      return new Response(sent, { status, headers: { ...headers, "content-security-policy": policy } });
    } catch (error) {
      const message = stripVTControlCharacters(messageOf(error));
      this.say([message]);
      const page = `<!DOCTYPE html><title>Error</title>${reloader}<h1>The blog cannot be shown</h1><pre style="white-space:pre-wrap">${encode(message)}</pre>`;
      return new Response(page, { status: 500, headers: { "content-type": "text/html; charset=utf-8" } });
    }
  }

  listener(server: ViteServer, env: Environment) {
    return getRequestListener((request) => this.answer(request, server, env), { overrideGlobalObjects: false });
  }
}
