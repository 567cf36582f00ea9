// What is particular to a site from release 1's `adopt`. Its zone moves from blogzone/blog to blog.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Layout } from "../../../local/layout";
import type { Plan } from "../../adopt/plan";
import { readSpa } from "../../adopt/spa";
import { planTooling } from "../../adopt/tooling";
import { LAUNCHER, RELEASE_1_DIR, ZONE_DIR } from "../../project";
import { withJson } from "../text";
import type { Upgrade } from "../upgrade";
import type { Copy } from "./copy";

const OLD_ZONE = `${RELEASE_1_DIR}/${ZONE_DIR}`;

/** Returns whether the app uses the copy's theme/. */
export function planAdopted(upgrade: Upgrade, plan: Plan, layout: Layout): boolean {
  const spa = readSpa(plan);
  planTooling(plan, spa);
  const command = `node ${ZONE_DIR}/${LAUNCHER}`;
  const manifest = withJson("package.json", upgrade.read("package.json") ?? Buffer.from("{}"), (json) => {
    const scripts = Object.entries(json.scripts ?? {}).map(([name, script]) => [
      name,
      script.replace(/node blogzone\/scripts\/(bootstrap|blogzone)\.mjs/g, command),
    ]);
    // Release 1 had this one in the copy's own package.json.
    json.scripts = {
      ...Object.fromEntries(scripts),
      "plugin:zip": json.scripts?.["plugin:zip"] ?? `${command} plugin:zip`,
    };
  });
  upgrade.write("package.json", manifest);
  upgrade.advice.push(
    `On Vercel, change the zone project's Root Directory from ${OLD_ZONE} to ${ZONE_DIR} before you push. On your own server, the build is now in ${ZONE_DIR}/dist.`,
  );
  return usesTheme(layout.spa.dir, [layout.root, layout.spa.output]);
}

/** By an import in a script or a stylesheet, or by an alias in a configuration. */
function usesTheme(dir: string, except: string[]): boolean {
  return readdirSync(dir, { withFileTypes: true }).some((entry) => {
    const path = join(dir, entry.name);
    if (/^(\.|node_modules$)/.test(entry.name) || except.includes(path)) return false;
    if (entry.isDirectory()) return usesTheme(path, except);
    const isSource = entry.isFile() && /\.([cm]?[jt]sx?|json|s?css|html)$/.test(entry.name);
    return isSource && readFileSync(path).includes(`${RELEASE_1_DIR}/theme`);
  });
}

/** What the site had put beside the zone's source, such as public/ and .vercel/, goes with the zone. */
export function moveZoneExtras(upgrade: Upgrade, copy: Copy): void {
  for (const entry of upgrade.has(OLD_ZONE) ? readdirSync(join(copy.dir, ZONE_DIR)) : []) {
    const name = posix.join(ZONE_DIR, entry);
    const isOurs = copy.pristine.has(name) || copy.output.includes(name) || /^(src|server|test)$/.test(entry);
    const isTaken = upgrade.writes.has(name) || [...upgrade.moves.values()].includes(name);
    if (!isOurs && !isTaken) upgrade.move(copy.inSite(name), name);
  }
}
