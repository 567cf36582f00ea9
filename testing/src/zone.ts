import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SERVER = fileURLToPath(new URL("../../blog/dist/server.mjs", import.meta.url));

export interface RunningZone {
  url: string;
  pid: number;
  dataDir: string;
  logs(): string;
  /** Ends the zone, and removes its data directory unless the caller gave one. */
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/**
 * Runs the built zone on a free port, with these settings and no others. `program` runs it another way.
 * Rejects with the zone's output if it exits before it listens.
 */
export async function startZone(env: Record<string, string | undefined>, program = [SERVER]): Promise<RunningZone> {
  if (!existsSync(SERVER)) throw new Error("The zone is not built: run `pnpm -C blog build`.");
  const dataDir = env.BLOGZONE_DATA_DIR ?? (await mkdtemp(join(tmpdir(), "blogzone-zone-")));
  const child = spawn(process.execPath, program, {
    env: { PATH: process.env.PATH, NODE_ENV: "production", PORT: "0", ...env, BLOGZONE_DATA_DIR: dataDir },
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
