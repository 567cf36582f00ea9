// A new site gets npm lockfiles, so that it installs the versions that were tested. scripts/lockfiles.ts writes them.
import { createHash } from "node:crypto";
import { readTemplate } from "./template";

export const LOCKFILE = "package-lock.json";

interface Lockfile {
  packages?: Record<string, { dependencies?: object }>;
}

export const lockfileTemplate = (app: string): string => `cli/lockfiles/${app}/${LOCKFILE}`;

/** With another tarball's checksum, npm would install that one from its cache. It settles the rest itself. */
export function lockPackage({ packages = {} }: Lockfile, tarball: string, packed: Buffer): void {
  const { version, dependencies, bin } = JSON.parse(readTemplate("package.json").toString());
  const resolved = `file:${tarball}`;
  const integrity = `sha512-${createHash("sha512").update(packed).digest("base64")}`;
  const entry = { version, resolved, integrity, dependencies, bin };
  Object.assign(packages, { "node_modules/blogzone": entry });
  Object.assign(packages[""]?.dependencies ?? {}, { blogzone: resolved });
}
