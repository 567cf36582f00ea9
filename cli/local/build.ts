import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fingerprint } from "./fingerprint";
import { installIfStale } from "./install.mjs";
import type { Layout } from "./layout";
import { withLock } from "./lock.mjs";
import { log } from "./log.mjs";
import { provideManager } from "./manager";
import { IS_CHECKOUT, PACKAGE } from "./package";
import { run } from "./processes.mjs";

interface App {
  name: string;
  dir: string;
  command: string;
  /** A file that each build writes anew. */
  product: string;
  /** Changes when, and only when, the app needs building. */
  sources(): string;
}

export const zoneServer = ({ blog }: Layout): string => join(blog, "dist", "server.mjs");

export async function buildStaleApps(layout: Layout, dataDir?: string): Promise<void> {
  const { root, spa, blog } = layout;
  await installSpa(layout);
  const viteSettings = Object.entries(process.env).filter(([name]) => name.startsWith("VITE_"));
  const notSource = [blog, join(blog, "test"), join(blog, ".env"), spa.output, dataDir ?? blog];
  // A site from release 1 keeps its app's theme beside the app.
  const ofSpa = [spa.dir, join(root, "pnpm-lock.yaml"), join(root, "theme")];
  const sources = (inputs: string[]): string => [fingerprint(inputs, notSource), spa.build, viteSettings.sort()].join();
  const apps: App[] = [
    {
      name: "spa",
      dir: spa.dir,
      command: spa.build,
      product: join(spa.output, "index.html"),
      sources: () => sources([...ofSpa, layout.vercelJson]),
    },
    {
      name: "blog",
      dir: blog,
      command: "npm --silent run build",
      product: zoneServer(layout),
      // The blog wears the app's components.
      sources: () =>
        sources([...ofSpa, blog, join(PACKAGE, "engine"), join(PACKAGE, IS_CHECKOUT ? "scripts" : "dist/lib")]),
    },
  ];
  await Promise.all(apps.map((app) => buildIfStale(app, join(blog, ".blogzone/build"))));
}

/** An SPA has its own package manager. */
export async function installSpa({ spa }: Layout): Promise<void> {
  if (!spa.install) return;
  await provideManager(spa.install, spa.dir);
  await installIfStale(spa.dir, spa.install);
}

export function buildIfStale(app: App, stamps: string): Promise<void> {
  const stamp = join(stamps, `built-${app.name}`);
  // The product's time is part of the record, so that a build made by hand from other sources is not trusted.
  const record = (sources: string) => `${sources} ${statSync(app.product, { throwIfNoEntry: false })?.mtimeMs}`;
  return withLock(stamp, async () => {
    const sources = app.sources();
    if (existsSync(stamp) && readFileSync(stamp, "utf8") === record(sources)) return;
    log(app.name, "Building.");
    const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };
    await run(app.command, { cwd: app.dir, env, service: app.name });
    if (!existsSync(app.product)) throw new Error(`\`${app.command}\` did not write ${app.product}.`);
    mkdirSync(stamps, { recursive: true });
    writeFileSync(stamp, record(sources));
  });
}
