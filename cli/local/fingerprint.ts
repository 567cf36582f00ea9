import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";

/** What no build reads, at any depth. */
const IGNORED = /^(node_modules|\.git|\.DS_Store)$|\.(tsbuildinfo|test\.tsx?)$/;
/** What tools write at the top of a package. Deeper down, these may be sources. */
const OUTPUT = /^(dist|dev-dist|coverage|test-results|\.next|\.vercel|\.blogzone|next-env\.d\.ts|.*\.log)$/;

/** A hash of the names and contents of the source files at and below `inputs`. Times of change play no part. */
export function fingerprint(inputs: string[], except: string[] = []): string {
  const hash = createHash("sha256");
  function add(path: string, name: string): void {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${name}\0${stats.size}\0`).update(readFileSync(path));
    if (!stats?.isDirectory()) return;
    for (const entry of readdirSync(path).sort()) {
      const child = join(path, entry);
      const skip = IGNORED.test(entry) || (inputs.includes(path) && OUTPUT.test(entry)) || except.includes(child);
      if (!skip) add(child, `${name}/${entry}`);
    }
  }
  for (const input of inputs) add(input, basename(input));
  return hash.digest("hex");
}
