import { addKey, child, parseJson } from "../../edit/json";
import type { Plan } from "../../edit/plan";
import type { Spa } from "../../edit/spa";
import { withLine } from "../../edit/text";
import type { LayoutOverrides } from "../../local/layout";
import { LAUNCHER, ZONE_DIR } from "../../project";
import type { Files } from "../template";

/** How the zone finds the SPA that it lies in. */
export const layoutOf = (spa: Spa): LayoutOverrides => ({
  spa: {
    dir: ".",
    output: spa.output,
    install: `${spa.manager} install`,
    build: spa.scripts.build ? `${spa.manager} run build` : `${spa.vite} build`,
    dev: spa.vite,
  },
});

/** Adds the scripts that run the site, and returns the command that starts it. */
export function planScripts(plan: Plan, spa: Spa): string {
  const command = `node ${ZONE_DIR}/${LAUNCHER}`;
  const start = [undefined, `${command} start`].includes(spa.scripts.start) ? "start" : "start:blog";
  const wanted = Object.entries({
    [start]: `${command} start`,
    "dev:blog": `${command} dev`,
    blogzone: command,
  }).filter(([name]) => !(name in spa.scripts));

  function withScripts(text: string): string {
    const tree = parseJson(text);
    if (!child(tree, "scripts")) return withScripts(addKey(text, tree, "scripts", {}));
    return wanted.reduce(
      (result, [name, command]) => addKey(result, child(parseJson(result), "scripts") ?? tree, name, command),
      text,
    );
  }
  plan.edit("package.json", "runs the SPA with the blog", withScripts, `Run the site with: ${command} start`);
  return start === "start" && spa.manager !== "bun" ? `${spa.manager} start` : `${spa.manager} run ${start}`;
}

/** Moves the zone's list of what git ignores into the app's own. */
export function planIgnores(plan: Plan, zone: Files): void {
  const lines = String(zone.get(".gitignore")?.content)
    .trim()
    .split("\n")
    .map((line) => line.replace(/^!?/, `$&/${ZONE_DIR}/`));
  const why = "leaves out the zone's builds and secrets, and keeps its package";
  if (plan.edit(".gitignore", why, (text) => lines.reduce(withLine, text), `Add: ${lines.join(" ")}`))
    zone.delete(".gitignore");
}
