import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import pLimit from "p-limit";
import { buildStaleApps } from "../../../cli/local/build";
import { layout } from "../../../cli/local/layout";
import type { Command } from "../../../cli/local/processes.mjs";
import { ensurePrograms } from "./programs";
import { runCheck, runStages, type Stage, sideBySide } from "./stages";
import { buildForVercel } from "./vercel";

const { root } = layout;

async function runEach(...commands: Command[]): Promise<void> {
  for (const command of commands) await runCheck(command, root);
}

async function typeCheck(): Promise<void> {
  const packages = readdirSync(root).filter((dir) => existsSync(join(root, dir, "tsconfig.json")));
  const inTurn = pLimit(availableParallelism());
  await sideBySide(packages.map((dir) => inTurn(() => runEach(["pnpm", "exec", "tsc", "-p", dir]))));
}

const STAGES: Record<string, Stage> = {
  lint: () =>
    runEach("pnpm exec biome check", "shellcheck scripts/*.sh wordpress/*.sh .ci/run", "bash wordpress/lint.sh"),
  types: typeCheck,
  unit: () => runEach("pnpm exec vitest run --project unit"),
  integration: () => buildStaleApps(layout).then(() => runEach("pnpm exec vitest run --project integration")),
  fpm: () => buildStaleApps(layout).then(() => runEach("pnpm exec vitest run --project fpm")),
  "next-start": () => buildStaleApps(layout).then(() => runEach("pnpm exec vitest run --project next-start")),
  vercel: () => buildForVercel().then(() => runEach("pnpm exec vitest run --project vercel")),
  browser: () => buildStaleApps(layout).then(() => runEach("pnpm -C e2e exec playwright test")),
  journeys: () => runEach("pnpm exec vitest run --config cli/test/vitest.journeys.ts"),
  hosts: () => runEach("pnpm exec vitest run --project hosts"),
  release: async () => {
    await buildStaleApps(layout);
    await buildForVercel();
    await runEach(["pnpm", "exec", "vitest", "run", "--project", "release-*"]);
  },
};

/** CI has no time for these. */
const ONLY_WHEN_NAMED = ["hosts", "release"];

/** Runs the named stages, or all. */
export async function runChecks(wanted: string[]): Promise<void> {
  const unknown = wanted.find((name) => !Object.hasOwn(STAGES, name));
  if (unknown) throw new Error(`There is no stage "${unknown}". The stages are: ${Object.keys(STAGES).join(", ")}.`);
  await ensurePrograms();
  const isWanted = (name: string) => (wanted.length > 0 ? wanted.includes(name) : !ONLY_WHEN_NAMED.includes(name));
  await runStages(Object.entries(STAGES).filter(([name]) => isWanted(name)));
}
