import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { zipSync } from "fflate";
import { PACKAGE } from "./package";

/** Writes the file that "Upload Plugin" in WordPress takes, and returns its path. */
export function zipPlugin(target: string): string {
  const plugin = join(PACKAGE, "wordpress", "blogzone");
  const files = readdirSync(plugin, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(plugin, name)).isFile())
    .map((name) => [`blogzone/${name.replaceAll(sep, "/")}`, readFileSync(join(plugin, name))]);
  const licence = readFileSync(join(PACKAGE, "LICENSE"));
  writeFileSync(target, zipSync({ ...Object.fromEntries(files), "blogzone/LICENSE": licence }));
  return target;
}
