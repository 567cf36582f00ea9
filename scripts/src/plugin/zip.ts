import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { zipSync } from "fflate";
import { layout } from "../site/layout";

/** Writes the file that "Upload Plugin" in WordPress takes, and returns its path. */
export function zipPlugin(target = join(layout.root, "blogzone-plugin.zip")): string {
  const plugin = join(layout.root, "wordpress", "blogzone");
  const files = readdirSync(plugin, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(plugin, name)).isFile())
    .map((name) => [`blogzone/${name.replaceAll(sep, "/")}`, readFileSync(join(plugin, name))]);
  const licence = readFileSync(join(layout.root, "LICENSE"));
  writeFileSync(target, zipSync({ ...Object.fromEntries(files), "blogzone/LICENSE": licence }));
  return target;
}
