// The stages of `npm test` and of `npm run test:all`.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import pLimit from "p-limit";
import { buildStaleApps } from "../../../cli/local/build";
import { layout } from "../../../cli/local/layout";
import { wrongImports } from "../lint-imports";
import { ensurePrograms, type ProgramName } from "./programs";
import { runCheck, runStages, sideBySide } from "./stages";
import { buildForVercel } from "./vercel";

const { root } = layout;

type Step = () => Promise<void>;

interface Stage {
  needs?: ProgramName[];
  steps: Step[];
}

function shell(command: string): Step {
  return () => runCheck(command, root);
}

const vitest = (...projects: string[]): Step =>
  shell(`pnpm exec vitest run ${projects.map((name) => `--project ${name}`).join(" ")}`);
const build: Step = () => buildStaleApps(layout);

async function typeCheck(): Promise<void> {
  const packages = readdirSync(root).filter((dir) => existsSync(join(root, dir, "tsconfig.json")));
  const inTurn = pLimit(availableParallelism());
  await sideBySide(packages.map((dir) => inTurn(shell(`pnpm exec tsc -p ${dir}`))));
}

async function checkImports(): Promise<void> {
  const listed = execSync("git ls-files --cached --others --exclude-standard", { cwd: root, encoding: "utf8" });
  const files = listed.split("\n").filter((file) => existsSync(join(root, file)));
  const faults = wrongImports(files, (file) => readFileSync(join(root, file), "utf8"));
  if (faults.length > 0) throw new Error(faults.join("\n"));
}

const SMALL: Record<string, Stage> = {
  lint: { needs: ["git"], steps: [shell("pnpm exec biome check"), checkImports] },
  types: { steps: [typeCheck] },
  unit: { needs: ["git"], steps: [vitest("unit", "unit-engine")] },
  http: { steps: [vitest("http")] },
  build: { needs: ["curl"], steps: [build, vitest("build")] },
};

const LARGE: Record<string, Stage> = {
  shell: {
    needs: ["shellcheck", "curl"],
    steps: [shell("shellcheck scripts/*.sh wordpress/*.sh .ci/run"), vitest("shell")],
  },
  integration: { needs: ["git", "ps"], steps: [build, vitest("integration")] },
  php: {
    needs: ["php-fpm", "nginx", "mariadbd", "mariadb-install-db", "my_print_defaults"],
    steps: [shell("bash wordpress/lint.sh"), build, vitest("php")],
  },
  nginx: { needs: ["nginx", "curl"], steps: [build, vitest("nginx")] },
  redis: { needs: ["redis-server"], steps: [build, vitest("redis")] },
  next: { steps: [build, vitest("next")] },
  vercel: { needs: ["curl"], steps: [buildForVercel, vitest("vercel")] },
  browser: { needs: ["chromium", "firefox"], steps: [build, shell("pnpm -C e2e exec playwright test")] },
  journeys: { needs: ["git", "curl"], steps: [shell("pnpm exec vitest run --config cli/test/vitest.journeys.ts")] },
};

/** CI has no time to install Netlify's and Cloudflare's tools. */
const BEFORE_A_RELEASE: Record<string, Stage> = { hosts: { needs: ["git", "curl"], steps: [vitest("hosts")] } };

/** The named stages. With no name, those of `npm test`, and with `--all` the large ones too. */
export function chooseStages(args: string[]): [string, Stage][] {
  const stages = { ...SMALL, ...LARGE, ...BEFORE_A_RELEASE };
  const named = args.filter((arg) => arg !== "--all");
  const unknown = named.find((name) => !Object.hasOwn(stages, name));
  if (unknown) throw new Error(`There is no stage "${unknown}". The stages are: ${Object.keys(stages).join(", ")}.`);
  if (named.length > 0) return Object.entries(stages).filter(([name]) => named.includes(name));
  return Object.entries(args.includes("--all") ? { ...SMALL, ...LARGE } : SMALL);
}

async function runSteps({ steps }: Stage): Promise<void> {
  for (const step of steps) await step();
}

export async function runChecks(args: string[]): Promise<void> {
  const stages = chooseStages(args);
  await ensurePrograms(stages.flatMap(([, { needs = [] }]) => needs));
  await runStages(stages.map(([name, stage]) => [name, () => runSteps(stage)]));
}
