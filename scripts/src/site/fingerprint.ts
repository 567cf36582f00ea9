import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";

/** What tools write, and what no build reads. */
const NOT_SOURCE =
  /^(node_modules|dist(\W.*)?|dev-dist|coverage|\.git|\.next.*|\.vercel|\.blogzone|\.DS_Store|next-env\.d\.ts)$|\.(tsbuildinfo|log|test\.tsx?)$/;

/** A hash of the names and contents of the source files at and below `inputs`. Times of change play no part. */
export function fingerprint(inputs: string[], except: string[] = []): string {
  const hash = createHash("sha256");
  function add(path: string, name: string): void {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${name}\0${stats.size}\0`).update(readFileSync(path));
    if (!stats?.isDirectory()) return;
    for (const entry of readdirSync(path).sort()) {
      if (!NOT_SOURCE.test(entry) && !except.includes(join(path, entry))) add(join(path, entry), `${name}/${entry}`);
    }
  }
  for (const input of inputs) add(input, basename(input));
  return hash.digest("hex");
}
