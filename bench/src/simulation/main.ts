// Runs one scenario on the fake clock, and prints its result. index.ts starts it.
import { startClock } from "./clock";

const [name, options, now] = JSON.parse(process.argv[2] ?? "");
startClock(now);

// Only now, so that no library keeps hold of the real clock.
const scenarios = { ...(await import("./self-hosted")), ...(await import("./month")) };
export type Scenarios = typeof scenarios;

const result = await scenarios[name as keyof Scenarios](options);
process.stdout.write(`\n${JSON.stringify(result)}`, () => process.exit(0));
