import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { NODE_24, OUTPUTS, RUNNER } from "./vercel/outputs";

const BLOG = fileURLToPath(new URL("../../blog", import.meta.url));

/** The ways to run the built zone: a file that the build leaves, the stage that builds it, and the command. */
const HOSTS = {
  node: {
    product: join(BLOG, "dist/server.mjs"),
    stage: "build",
    command: [process.execPath, join(BLOG, "dist/server.mjs")],
  },
  next: {
    product: join(BLOG, ".next/BUILD_ID"),
    stage: "next",
    command: [process.execPath, join(BLOG, "node_modules/next/dist/bin/next"), "start", BLOG, "-H", "127.0.0.1"],
  },
  vercel: { product: join(OUTPUTS.zone, "config.json"), stage: "vercel", command: [NODE_24, RUNNER, OUTPUTS.zone] },
};

export type Host = keyof typeof HOSTS;
type Settings = Record<string, string | undefined>;

/** The host that the tests are being run for. */
export const HOST = (process.env.ZONE_HOST ?? "node") as Host;

export interface RunningZone {
  url: string;
  pid: number;
  dataDir: string;
  logs(): string;
  /** Ends the zone, and removes its data directory unless the caller gave one. */
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Runs the built zone on a free port, with these settings and no others. */
export function startZone(env: Settings, host = HOST): Promise<RunningZone> {
  const { product, stage, command } = HOSTS[host];
  if (!existsSync(product)) throw new Error(`The zone is not built: run \`npm test -- ${stage}\`.`);
  return startServer(command, env);
}

/** The main domain's Vercel project, in front of a zone. */
export const startVercelMain = (zoneUrl: string, port = 0): Promise<RunningZone> =>
  startServer([NODE_24, RUNNER, OUTPUTS.main, zoneUrl], { PORT: String(port) });

/** Rejects with the output if the program exits before it listens. */
export async function startServer([program = "", ...args]: string[], env: Settings): Promise<RunningZone> {
  const dataDir = env.BLOGZONE_DATA_DIR ?? (await mkdtemp(join(tmpdir(), "blogzone-zone-")));
  const child = spawn(program, args, {
    env: {
      PATH: process.env.PATH,
      NODE_ENV: "production",
      NO_COLOR: "1",
      PORT: "0",
      // Most tests count requests to WordPress, or need a page that was never read.
      BLOG_PREFILL: "0",
      ...env,
      BLOGZONE_DATA_DIR: dataDir,
    },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const killChild = () => child.kill("SIGKILL");
  process.once("exit", killChild);
  const ended = once(child, "close").then(async ([code]) => {
    process.off("exit", killChild);
    if (!env.BLOGZONE_DATA_DIR) await rm(dataDir, { recursive: true, force: true });
    return code;
  });

  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        output += text;
        const address = /(?:listening on|Local:)\s+(http:\/\/\S+:\d+)/.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    ended.then((code) => reject(new Error(`The zone exited with code ${code}:\n${output}`)), reject);
  });

  return {
    url,
    pid: child.pid as number,
    dataDir,
    logs: () => output,
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      await ended;
    },
  };
}
