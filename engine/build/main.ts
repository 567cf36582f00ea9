import { log, messageOf } from "../log";

const zoneDir = process.cwd();

const STEPS = new Map<string | undefined, () => Promise<unknown>>([
  ["build", async () => (await import("./dist")).buildDist()],
  ["bundle", async () => (await import("./bundle")).bundleEngine(zoneDir)],
  ["dev", async () => (await import("./dev/next")).develop(zoneDir)],
]);

const USAGE = `Usage, in the zone's folder: blogzone-zone build|bundle|dev

  build    make dist/, the zone with all that it needs but Node
  bundle   prepare the blog for a plain next build
  dev      serve the site's own Next pages, as the Vite plugin has it do`;

try {
  await (STEPS.get(process.argv[2])?.() ?? Promise.reject(new Error(USAGE)));
  // A component may have left a timer running.
  if (process.argv[2] !== "dev") process.exit(0);
} catch (error) {
  log(messageOf(error));
  process.exit(1);
}
