// Builds both projects as Vercel does, offline, for the tests and the benchmark.
import { existsSync } from "node:fs";
import { cp, mkdir, mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { NODE_24, OUTPUTS, VERCEL_TOOLS, WORDPRESS_AT_BUILD } from "@blogzone/testing/vercel";
import { withLock } from "../../../cli/local/lock.mjs";
import { log } from "../../../cli/local/log.mjs";
import { run } from "../../../cli/local/processes.mjs";
import { locate } from "../../../cli/locate";
import { dependencies } from "../../vercel-cli/package.json";
import { sideBySide } from "./stages";
import { copyWorkingTree } from "./working-tree";

/** Vercel's command, with a lockfile of its own, so that only the stages that need it install it. */
const CLI = fileURLToPath(new URL("../../vercel-cli", import.meta.url));
const CLI_DIR = join(VERCEL_TOOLS, `cli-${dependencies.vercel}`);
const VERCEL = join(CLI_DIR, "node_modules/.bin/vercel");
const PROJECTS = { zone: { framework: "nextjs", rootDirectory: "blog" }, main: { framework: null } };

async function findNode24(): Promise<string> {
  if (Number.parseInt(process.versions.node, 10) >= 24) return process.execPath;
  if (!locate({ names: ["micromamba"] })) {
    throw new Error("Vercel's command needs Node 24. Run this on Node 24, or install micromamba, which fetches it.");
  }
  log("install", "Getting Node 24 from conda-forge.");
  const prefix = join(VERCEL_TOOLS, "node-24");
  const create = ["create", "--yes", "--quiet", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"];
  await run(["micromamba", ...create, "nodejs=24.16.0"], { cwd: VERCEL_TOOLS, service: "install" });
  return join(prefix, "bin/node");
}

export async function installNode24(): Promise<void> {
  await mkdir(dirname(NODE_24), { recursive: true });
  if (!existsSync(NODE_24)) {
    await rm(NODE_24, { force: true });
    await symlink(await findNode24(), NODE_24);
  }
}

async function installTools(env: NodeJS.ProcessEnv): Promise<void> {
  await installNode24();
  if (existsSync(VERCEL)) return;
  log("install", "Getting Vercel's command.");
  await cp(CLI, CLI_DIR, { recursive: true });
  // It keeps to the lockfile too. `npm ci` would refuse it, for lack of the optional binaries for macOS and Windows.
  await run("npm install --no-audit --no-fund --ignore-scripts --loglevel=error", {
    cwd: CLI_DIR,
    env,
    service: "install",
  });
}

/** Builds one project of the site in `dir`, into its .vercel/output. */
export async function vercelBuild(dir: string, name: keyof typeof PROJECTS): Promise<void> {
  const env = {
    ...process.env,
    // pnpm sets it, and it would let the build find packages that it has not installed.
    NODE_PATH: undefined,
    PATH: dirname(NODE_24) + delimiter + process.env.PATH,
    VERCEL_TELEMETRY_DISABLED: "1",
    NEXT_TELEMETRY_DISABLED: "1",
    NO_UPDATE_NOTIFIER: "1",
    WP_BASE_URL: WORDPRESS_AT_BUILD,
    PUBLIC_SITE_URL: "https://www.example.com",
  };
  await withLock(VERCEL_TOOLS, () => installTools(env));
  const project = { projectId: "local", orgId: "local", settings: { ...PROJECTS[name], nodeVersion: "24.x" } };
  await mkdir(join(dir, ".vercel"), { recursive: true });
  await writeFile(join(dir, ".vercel/project.json"), JSON.stringify(project));
  await run([VERCEL, "build", "--prod", "--standalone"], { cwd: dir, env, service: "vercel" });
}

/** In a clean copy, as on Vercel, so that the project's own install command must bring all that it needs. */
async function buildCopy(name: keyof typeof PROJECTS): Promise<void> {
  const copy = await mkdtemp(join(tmpdir(), "blogzone-vercel-"));
  try {
    copyWorkingTree(copy);
    await vercelBuild(copy, name);
    await rm(OUTPUTS[name], { recursive: true, force: true });
    await cp(join(copy, ".vercel/output"), OUTPUTS[name], { recursive: true, verbatimSymlinks: true });
  } finally {
    await rm(copy, { recursive: true, force: true });
  }
}

export async function buildForVercel(): Promise<void> {
  await sideBySide([buildCopy("zone"), buildCopy("main")]);
}
