// A baseline: the same article as a static page of the same Next, and nothing else.
import { createRequire } from "node:module";
import { join } from "node:path";
import { startServer } from "@blogzone/testing/zone";
import { type Bench, ROOT } from "./bench";
import { articleEnv } from "./blog";
import { output } from "./processes";

const requireFrom = (dir: string) => createRequire(join(ROOT, dir, "package.json"));
const NEXT = requireFrom("bench").resolve("next/dist/bin/next");
const OPTIONS = {
  cwd: join(ROOT, "bench/bare-next"),
  env: { ...articleEnv("https://www.example.com"), NEXT_TELEMETRY_DISABLED: "1" },
};

let built: Promise<unknown> | undefined;

export async function startBareNext(bench: Bench): Promise<string> {
  for (const name of ["next", "react"]) {
    const [here, zone] = ["bench", "blog"].map((dir) => requireFrom(dir)(`${name}/package.json`).version);
    if (here !== zone) throw new Error(`The zone has ${name} ${zone}. Set the same in bench/package.json.`);
  }
  built ??= output(process.execPath, [NEXT, "build"], OPTIONS);
  await built;
  const { url, stop } = await startServer(
    [process.execPath, NEXT, "start", OPTIONS.cwd, "-H", "127.0.0.1"],
    OPTIONS.env,
  );
  bench.defer(stop);
  return url;
}
