// Netlify's and Cloudflare's own local servers, installed on first use.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { delimiter, dirname, join } from "node:path";
import { NODE_24 } from "@blogzone/testing/vercel";
import { expect, onTestFailed, onTestFinished } from "vitest";
import { installNode24 } from "../../testing/src/stages/vercel";
import { freePort } from "../local/ports";
import { launch, run } from "../local/processes.mjs";
import { folder, repository, userEnvironment } from "./harness";

const VERSIONS = { "netlify-cli": "27.16.2", wrangler: "4.173.1" };
const TOOLS = join(repository, "node_modules/.cache/blogzone/hosts", Object.values(VERSIONS).join("-"));
const PATH = [join(TOOLS, "node_modules/.bin"), dirname(NODE_24), process.env.PATH].join(delimiter);

const OFFLINE = {
  CI: "1",
  NO_UPDATE_NOTIFIER: "1",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  // The banner asks for a newer version.
  WRANGLER_HIDE_BANNER: "true",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
};

export async function installHostTools(): Promise<void> {
  await installNode24();
  if (existsSync(join(TOOLS, "node_modules/.package-lock.json"))) return;
  await mkdir(TOOLS, { recursive: true });
  await writeFile(join(TOOLS, "package.json"), JSON.stringify({ dependencies: VERSIONS }));
  const install = "npm install --no-audit --no-fund --ignore-scripts --loglevel=error";
  await run(install, { cwd: TOOLS, env: { ...userEnvironment, PATH }, service: "install" });
}

export const SERVERS = {
  netlify: (port: number, spare: number): string =>
    `netlify dev --offline --no-open --geo mock --internal-disable-edge-functions --skip-gitignore --framework #static --dir dist --port ${port} --staticServerPort ${spare}`,
  pages: (port: number, spare: number): string =>
    `wrangler pages dev dist --compatibility-date 2026-01-01 --ip 127.0.0.1 --port ${port} --inspector-port ${spare}`,
  workers: (port: number, spare: number): string =>
    `wrangler dev --local --ip 127.0.0.1 --port ${port} --inspector-port ${spare}`,
};

/** Serves a built app until the test ends. Resolves to a function that returns the tool's output. */
export async function serveWith(tool: keyof typeof SERVERS, dir: string, port: number): Promise<() => string> {
  const home = folder();
  const env = { ...userEnvironment, ...OFFLINE, PATH, HOME: home, XDG_CONFIG_HOME: home };
  const lines: string[] = [];
  const command = SERVERS[tool](port, await freePort()).split(" ");
  const child = launch(command, { cwd: dir, env, onLine: (line) => lines.push(line) });
  const exited = once(child, "exit");
  onTestFailed(() => console.error(lines.join("\n")));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await exited;
  });
  const status = (): Promise<unknown> => fetch(`http://127.0.0.1:${port}/`).then((reply) => reply.status, String);
  await expect.poll(status, { timeout: 120_000, interval: 250 }).toBe(200);
  return () => lines.join("\n");
}
