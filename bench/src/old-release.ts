// A baseline: release 0.4.0, built from this repository's history.
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ROOT } from "./bench";
import { output } from "./processes";

const COMMIT = "84e5298";
/** Names the temporary folder, so that later runs use the same build. */
const POINTER = join(ROOT, "node_modules/.cache/blogzone", `release-${COMMIT}`);

export const serverOf = (checkout: string): string => join(checkout, "blog/dist/server.mjs");

/** Gives its checkout. */
export async function oldRelease(): Promise<string> {
  const built = await readFile(POINTER, "utf8").catch(() => "");
  if (built && existsSync(serverOf(built))) return built;
  const cwd = await mkdtemp(join(tmpdir(), `blogzone-${COMMIT}-`));
  console.error(`[bench] Building 0.4.0 in ${cwd}`);
  await output("git", ["archive", "--output", join(cwd, "source.tar"), COMMIT], { cwd: ROOT });
  await output("tar", ["-xf", "source.tar"], { cwd });
  await output("pnpm", ["install", "--frozen-lockfile", "--prefer-offline"], { cwd });
  await output("pnpm", ["-C", "blog", "build"], { cwd, env: { NEXT_TELEMETRY_DISABLED: "1" } });
  await mkdir(dirname(POINTER), { recursive: true });
  await writeFile(POINTER, cwd);
  return cwd;
}
