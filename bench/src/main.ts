import { availableParallelism, cpus, loadavg } from "node:os";
import { exit } from "../../cli/local/processes.mjs";
import { Bench } from "./bench";
import { cold } from "./rows/cold";
import { antDesign, save } from "./rows/components";
import { instant } from "./rows/instant";
import { junk } from "./rows/junk";
import { languages } from "./rows/languages";
import { lighthouse } from "./rows/lighthouse";
import { prefill } from "./rows/prefill";
import { publish } from "./rows/publish";
import { scale } from "./rows/scale";
import { start } from "./rows/start";
import { throughput } from "./rows/throughput";
import { vercel } from "./rows/vercel";
import { weight } from "./rows/weight";
import { figure, type Result, toMarkdown } from "./table";

// `scale` is last because it rebuilds the zone.
const ROWS = {
  throughput,
  weight,
  cold,
  prefill,
  vercel,
  lighthouse,
  antDesign,
  save,
  instant,
  start,
  publish,
  junk,
  languages,
  scale,
};
/** It takes as long as half of the rest. */
const ONLY_WHEN_ASKED = "junk";

const args = process.argv.slice(2).filter((arg) => arg !== "--");
const quick = args.includes("--quick");
const asked = args.filter((arg) => arg !== "--quick");
if (asked.some((name) => !Object.hasOwn(ROWS, name))) {
  console.error(`Usage: npm run bench -- [--quick] [${Object.keys(ROWS).join("] [")}]`);
  process.exit(2);
}

const bench = new Bench(quick);
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => bench.close().finally(() => process.exit(1)));

const [loadBefore = 0] = loadavg();
const results: Result[] = [];
for (const [name, measure] of Object.entries(ROWS)) {
  if (asked.length > 0 ? !asked.includes(name) : name === ONLY_WHEN_ASKED) continue;
  console.error(`[bench] ${figure(process.uptime())} s: measuring ${name}`);
  try {
    results.push(...(await measure(bench)));
  } catch (error) {
    console.error(`[bench] Could not measure ${name}: ${(error as Error).message}`);
    process.exitCode = 1;
  } finally {
    await bench.close();
  }
}

console.log(`${toMarkdown(results)}\n`);
console.log(
  `${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.versions.node}, load average`,
  `${figure(loadBefore)} at the start. The ${quick ? "quick " : ""}run took ${figure(process.uptime())} s.`,
);
// A row that built something has left a helper running.
await exit(Number(process.exitCode ?? 0));
