// A site's copy of release 1, beside the text that it began as.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import ignore from "ignore";
import { type Archive, readArchive } from "../archive";
import { isSame, isText, jsonIn, plain } from "../text";

/** The whole of release 1, but for its lockfile and its one picture. docs/upgrading.md says how it is made. */
export const readRelease1 = (): Archive =>
  readArchive(brotliDecompressSync(readFileSync(new URL("source.tar.br", import.meta.url))));

// As release 1's commands have them.
const NOT_FOR_AN_SPA = [
  ...["/spa", "/e2e", "/bench", "/blog/test", "/scripts/test", "/scripts/src/verify", "/.ci", "/.github"],
  ...["/vercel.json", "/biome.json", "/vitest.config.ts", "/README.md", "/CONTRIBUTING.md"],
  ...["*.test.ts", "*.test.tsx", "/scripts/src/cli/harness.ts", "/scripts/vitest.journeys.ts"],
];
const NOT_FOR_A_SITE = ["/CONTRIBUTING.md", "/scripts/src/cli/package*.test.ts"];

export function wasLeftOutBy(command: "create" | "adopt"): (name: string) => boolean {
  const leftOut = ignore().add(command === "adopt" ? NOT_FOR_AN_SPA : NOT_FOR_A_SITE);
  return (name) => leftOut.ignores(name);
}

/** What tools write, at the top of the copy or of one of its packages. */
const OUTPUT = /^([^/]+\/)?(node_modules|\.next|test-results|playwright-report|next-env\.d\.ts|[^/]+\.tsbuildinfo)$/;
const NOT_LOOKED_IN = /(^|\/)(\.git|\.vercel|\.blogzone|node_modules)$|^([^/]+\/)?dist$/;

/** The package.json that release 1's `adopt` wrote. */
function adoptedManifest(own: Buffer): Buffer {
  const { description, license, "//": comment, browser, scripts, ...rest } = jsonIn("package.json", own);
  const { test, bench, ...kept } = scripts ?? {};
  return Buffer.from(`${JSON.stringify({ name: rest.name, private: true, scripts: kept, ...rest }, null, 2)}\n`);
}

/** Names begin at the copy's top, as they do in release 1. */
export class Copy {
  readonly pristine = readRelease1();
  readonly files: string[] = [];
  readonly output: string[] = [];
  /** Whether the command that made the copy left a file out. */
  readonly wasLeftOut: (name: string) => boolean;

  /** `below` is the copy's folder in the site, and `dataDir` holds the local WordPress. */
  constructor(
    readonly dir: string,
    readonly below: string,
    private readonly dataDir: string,
  ) {
    this.wasLeftOut = wasLeftOutBy(below ? "adopt" : "create");
    if (below) this.pristine.set("package.json", adoptedManifest(Buffer.from(this.was("package.json"))));
    this.list("");
  }

  private list(folder: string): void {
    const entries = readdirSync(join(this.dir, folder), { withFileTypes: true });
    // Release 1's build leaves an empty blog/cache.
    if (entries.length === 0) this.output.push(folder);
    for (const entry of entries) {
      const name = posix.join(folder, entry.name);
      if (OUTPUT.test(name) || entry.name === ".DS_Store") this.output.push(name);
      else if (NOT_LOOKED_IN.test(name) || join(this.dir, name) === this.dataDir) continue;
      else if (entry.isDirectory()) this.list(name);
      else if (entry.isFile()) this.files.push(name);
    }
  }

  inSite(name: string): string {
    return posix.join(this.below, name);
  }

  bytes(name: string): Buffer {
    return readFileSync(join(this.dir, name));
  }

  was(name: string): string {
    return this.pristine.get(name)?.toString() ?? "";
  }

  /** A file that is gone reads as it began. */
  text(name: string): string {
    return existsSync(join(this.dir, name)) ? plain(this.bytes(name)) : this.was(name);
  }

  /** Edited or added. */
  isChanged(name: string): boolean {
    if (!this.files.includes(name)) return false;
    const [was, is] = [this.pristine.get(name), this.bytes(name)];
    return !was || !isText(is) || !isSame(was, is);
  }
}
