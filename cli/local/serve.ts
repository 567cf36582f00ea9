import { DEFAULT_BASE_PATH, readConfig } from "../../engine";
import { readRouting } from "../routing/rules";
import { buildStaleApps, installSpa, zoneServer } from "./build";
import { localCertificate } from "./certificate";
import { claimDataDir } from "./data-dir";
import { type GatewayOptions, startGateway } from "./gateway/gateway";
import type { Layout } from "./layout";
import { log } from "./log.mjs";
import { checkPort, explain, freePort } from "./ports";
import { startService } from "./service";
import { readSettings } from "./settings";
import { configOption, PROVIDED } from "./vite-config";
import { provideWordPress } from "./wordpress";

export interface Mode {
  dev: boolean;
  https: boolean;
  mock: boolean;
}

/** Runs the whole site: WordPress, the zone, the SPA, and the gateway in front of them. */
export async function serve(layout: Layout, { dev, https, mock }: Mode): Promise<void> {
  // Whatever can be wrong with the input is found before the slow work begins.
  const { basePath, zoneOrigin } = readRouting(layout.vercelJson);
  const settings = readSettings(layout.home, process.env, basePath);
  if (!zoneOrigin) throw new Error(`${layout.vercelJson} has no rewrite that forwards ${basePath} to the zone.`);
  const { host } = settings;
  const port = await checkPort(settings.port, host);
  const dataDir = await claimDataDir(settings.dataDir, port);
  // The configuration may import the app's packages.
  await installSpa(layout);
  const { basePath: configured = DEFAULT_BASE_PATH } = (await readConfig(layout.blog)).chosen;
  if (configured !== basePath) {
    throw new Error(`basePath is ${configured}, but ${layout.vercelJson} forwards ${basePath}. Run: blogzone link`);
  }
  const certificate = https ? await localCertificate(dataDir) : undefined;
  const localUrl = `${https ? "https" : "http"}://${hostInUrl(host)}:${port}`;
  const siteUrl = settings.publicSiteUrl ?? localUrl;

  const zonePort = await freePort();
  const zoneUrl = `http://127.0.0.1:${zonePort}`;
  const wordpress = await provideWordPress(settings, { mock, dataDir, siteUrl, zoneUrl, basePath });
  const zoneEnv = {
    ...settings.env,
    ...wordpress.env,
    PORT: String(zonePort),
    HOST: "127.0.0.1",
    PUBLIC_SITE_URL: siteUrl,
    BLOGZONE_DATA_DIR: dataDir,
  };
  const [access, spa] = await Promise.all([wordpress.up, (dev ? startVite : startBuilt)(layout, zoneEnv, dataDir)]);

  await startGateway({
    vercelJson: layout.vercelJson,
    spa,
    zone: zoneUrl,
    port,
    host,
    certificate,
    log: (line) => log("gateway", line),
  }).catch((error) => Promise.reject(explain(error, port, host)));

  if (access) log("wordpress", access);
  if (siteUrl !== localUrl) log("site", `Canonical URLs are on ${siteUrl}`);
  log("site", `ready at ${localUrl}`);
}

async function startBuilt(layout: Layout, zoneEnv: NodeJS.ProcessEnv, dataDir: string): Promise<GatewayOptions["spa"]> {
  await buildStaleApps(layout, dataDir);
  await startService({
    name: "blog",
    command: [process.execPath, zoneServer(layout)],
    cwd: layout.blog,
    env: { ...zoneEnv, NODE_ENV: "production" },
    up: /listening on http/,
  });
  return { root: layout.spa.output };
}

/** Vite serves the blog too. */
async function startVite(layout: Layout, zoneEnv: NodeJS.ProcessEnv, dataDir: string): Promise<GatewayOptions["spa"]> {
  await startService({
    name: "spa",
    command: `${layout.spa.dev}${configOption(layout, dataDir)} --host 127.0.0.1 --port ${zoneEnv.PORT} --strictPort`,
    cwd: layout.spa.dir,
    env: { ...zoneEnv, [PROVIDED]: "1", NODE_ENV: "development" },
    up: /Local:/,
    hide: /ready in/,
  });
  return { devServer: `http://127.0.0.1:${zoneEnv.PORT}` };
}

function hostInUrl(host: string): string {
  if (["127.0.0.1", "0.0.0.0", "::", "::1"].includes(host)) return "localhost";
  return host.includes(":") ? `[${host}]` : host;
}
