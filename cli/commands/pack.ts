import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACKAGE } from "../local/package";

/** This package as npm packs it. It is in no registry, so a site keeps it. */
export function packSelf(): Buffer {
  const scratch = mkdtempSync(join(tmpdir(), "blogzone-pack-"));
  try {
    const env = { ...process.env, npm_config_pack_destination: scratch };
    execSync("npm pack --ignore-scripts=false --foreground-scripts=false --loglevel=error", {
      cwd: PACKAGE,
      env,
      stdio: "pipe",
    });
    return readFileSync(join(scratch, ...readdirSync(scratch)));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
