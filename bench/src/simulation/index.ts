import { fileURLToPath } from "node:url";
import { ROOT } from "../bench";
import { output } from "../processes";
import type { Scenarios } from "./main";

const MAIN = fileURLToPath(new URL("main.ts", import.meta.url));

/** Each scenario has a process of its own, since it takes over the clock and the network. */
export async function simulate<Name extends keyof Scenarios>(
  name: Name,
  options: Parameters<Scenarios[Name]>[0],
  now = Date.parse("2026-09-01T00:00:00Z"),
): Promise<Awaited<ReturnType<Scenarios[Name]>>> {
  const args = ["--no-warnings", "--import", "tsx", MAIN, JSON.stringify([name, options, now])];
  const env = { NODE_ENV: "production", TSX_TSCONFIG_PATH: "engine/tsconfig.json" };
  const printed = await output(process.execPath, args, { cwd: ROOT, env });
  return JSON.parse(printed.slice(printed.lastIndexOf("\n")));
}
