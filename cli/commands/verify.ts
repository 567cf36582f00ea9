import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { EXIT } from "../command";
import { PACKAGE } from "../local/package";
import { findProject } from "../project";

/** The script has its own help, and reads its own options. */
export function run(args: string[]): number {
  const script = join(PACKAGE, "scripts/verify.sh");
  const vercelJson = findProject()?.vercelJson;
  const config = vercelJson && existsSync(vercelJson) ? ["--config", vercelJson] : [];
  const { status, error } = spawnSync("bash", [script, ...config, ...args], { stdio: "inherit" });
  if (error) throw new Error(`The checks need bash and curl, and bash did not start: ${error.message}`);
  return status ?? EXIT.failed;
}
