import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tryLock } from "./lock.mjs";
import { log } from "./log.mjs";
import { freePort } from "./ports";

/** Two sites must not share a database, so one that finds the directory taken gets its own below it. */
export async function claimDataDir(wanted: string, port: number): Promise<string> {
  try {
    mkdirSync(wanted, { recursive: true });
  } catch (error) {
    throw new Error(`BLOGZONE_DATA_DIR must be a directory that can be written: ${(error as Error).message}`);
  }
  if (await tryLock(`data ${realpathSync(wanted)}`)) return wanted;
  const own = join(wanted, `port-${port}`);
  log("site", `Another site is using ${wanted}, so this one keeps its data in ${own}.`);
  return claimDataDir(own, port);
}

const read = (file: string) => (existsSync(file) ? readFileSync(file, "utf8").trim() : "");

export function keptSecret(dataDir: string): string {
  const file = join(dataDir, "secret");
  if (!read(file)) writeFileSync(file, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600 });
  return read(file);
}

/** Keeping the port keeps editors' bookmarks and the zone's cache, which is keyed by WordPress's address. */
export async function keptWordPressPort(dataDir: string): Promise<number> {
  const file = join(dataDir, "wordpress-port");
  const port = await freePort(Number(read(file)) || 0);
  writeFileSync(file, `${port}\n`);
  return port;
}
