// The Vite plugin, which a zone's vite.mjs loads: the app's own development server serves the blog.
import type { IncomingMessage } from "node:http";
import { join, relative } from "node:path";
import type { Duplex } from "node:stream";
import { DEFAULT_BASE_PATH, type Environment, loadDev, readConfig, type ViteServer } from "../../engine";
import { claimDataDir } from "./data-dir";
import { Upstream } from "./gateway/upstream";
import { readLayout } from "./layout";
import { log } from "./log.mjs";
import { freePort } from "./ports";
import { startService } from "./service";
import { readSettings } from "./settings";
import { PROVIDED } from "./vite-config";
import { provideWordPress } from "./wordpress";

/** Vite loads its configuration again when that changes. What has been started stays. */
const started = new Map<string, Promise<unknown>>();

function once<T>(key: string, start: () => Promise<T>): Promise<T> {
  const running = (started.get(key) as Promise<T> | undefined) ?? start();
  started.set(key, running);
  running.catch(() => started.delete(key));
  return running;
}

async function environmentFor(zoneDir: string, localUrl: string, basePath: string): Promise<Environment> {
  if (process.env[PROVIDED]) return process.env;
  const settings = readSettings(readLayout(join(zoneDir, "..")).home, process.env, basePath);
  const dataDir = await claimDataDir(settings.dataDir, Number(new URL(localUrl).port));
  const siteUrl = settings.publicSiteUrl ?? localUrl;
  const wordpress = await provideWordPress(settings, { mock: false, dataDir, siteUrl, zoneUrl: localUrl, basePath });
  const access = await wordpress.up;
  if (access) log("wordpress", access);
  return { ...settings.env, ...wordpress.env, PUBLIC_SITE_URL: siteUrl, BLOGZONE_DATA_DIR: dataDir };
}

async function startNext(zoneDir: string, env: Environment): Promise<Upstream> {
  const port = await freePort();
  // Two engines may not share a folder.
  const own = {
    PORT: String(port),
    HOST: "127.0.0.1",
    BLOGZONE_DATA_DIR: join(env.BLOGZONE_DATA_DIR ?? "", "own-pages"),
  };
  await startService({
    name: "blog",
    command: "npm --silent run dev",
    cwd: zoneDir,
    env: { ...env, ...own, NODE_ENV: "development", NEXT_TELEMETRY_DISABLED: "1" },
    up: /listening on http/,
  });
  return new Upstream(`http://127.0.0.1:${port}`, (error) => log("blog", `Next failed: ${error.message}`));
}

export async function vitePlugin(zoneDir: string) {
  const { DevBlog, isForNext } = await loadDev();
  const { basePath = DEFAULT_BASE_PATH } = (await readConfig(zoneDir)).chosen;
  const blog = new DevBlog(zoneDir);

  function configureServer(server: ViteServer): void {
    const localUrl = (): string =>
      new URL(server.resolvedUrls?.local[0] ?? server.resolvedUrls?.network[0] ?? "").origin;
    // Nothing starts until the blog is asked for.
    const environment = () => once(zoneDir, () => environmentFor(zoneDir, localUrl(), basePath));
    const next = () => once(`${zoneDir} next`, async () => startNext(zoneDir, await environment()));
    blog.watch(server);
    server.middlewares.use((request, response, pass) => {
      const target = request.url ?? "";
      const [path = ""] = target.split("?");
      const isZones = `${path}/`.startsWith(`${basePath}/`) || path.startsWith("/_next/");
      async function answer(): Promise<void> {
        if (isForNext(zoneDir, path, isZones)) (await next()).forward({ request, response, headers: {} }, target);
        else if (isZones) await blog.listener(server, await environment())(request, response);
        else pass();
      }
      answer().catch(pass);
    });
    server.httpServer?.on("upgrade", (request: IncomingMessage, socket: Duplex, head: Buffer) => {
      if (!request.url?.startsWith("/_next/") || !started.has(`${zoneDir} next`)) return;
      next().then(
        (upstream) => upstream.tunnel(request, socket, head, request.url ?? ""),
        () => socket.destroy(),
      );
    });
  }

  const { dataDir } = readSettings(readLayout(join(zoneDir, "..")).home, process.env, basePath);
  const written = [dataDir, ...[".blogzone", ".next", "dist", "next-env.d.ts"].map((name) => join(zoneDir, name))];
  const config = {
    // So that each package is resolved by this plugin.
    ssr: { noExternal: true },
    optimizeDeps: { include: ["react-dom", "react-dom/client"] },
    server: { watch: { ignored: [(path: string) => written.some((dir) => !relative(dir, path).startsWith(".."))] } },
  };
  return { config, configureServer, modules: blog.components };
}
