import { posix } from "node:path";
import { CONFIG_FILE } from "../../../../engine/config/site-config";
import { addKey, child, parseJson } from "../edit/json";
import { ZONE_DIR } from "../project";
import { type Files, readTemplate, siteManifest, templateFiles } from "../template";
import type { Plan } from "./plan";
import type { Spa } from "./spa";

/** The user has an SPA, a vercel.json and tests of their own, and their test runner would pick up ours. */
const NOT_FOR_AN_SPA = [
  ...[
    "/spa",
    "/e2e",
    "/bench",
    "/blog/test",
    "/testing/test",
    "/scripts/test",
    "/scripts/src/verify",
    "/.ci",
    "/.github",
  ],
  ...["/vercel.json", "/biome.json", "/vitest.config.ts", "/README.md", "/CONTRIBUTING.md"],
  ...["*.test.ts", "*.test.tsx", "/scripts/src/cli/harness.ts", "/scripts/vitest.journeys.ts"],
];

/** The files of the zone's directory: a workspace of its own, which finds the SPA through blogzone.json. */
export function zoneFiles(spa: Spa, basePath: string): Files {
  const layout = {
    vercelJson: "../vercel.json",
    spa: {
      dir: "..",
      output: posix.join("..", spa.output),
      install: `${spa.manager} install`,
      build: spa.scripts.build ? `${spa.manager} run build` : `${spa.vite} build`,
      dev: spa.vite,
    },
  };
  const config = `blog/${CONFIG_FILE}`;
  return templateFiles(NOT_FOR_AN_SPA)
    .set(config, { content: String(readTemplate(config)).replace(/(?<=basePath: )".*"/, `"${basePath}"`) })
    .set("package.json", { content: siteManifest("blogzone", ["test", "bench"]) })
    .set("blogzone.json", { content: `${JSON.stringify(layout, null, 2)}\n` });
}

/** Adds the scripts that run the site, and returns the command that starts it. */
export function planScripts(plan: Plan, spa: Spa): string {
  const bootstrap = `node ${ZONE_DIR}/scripts/bootstrap.mjs`;
  const start = [undefined, `${bootstrap} start`].includes(spa.scripts.start) ? "start" : "start:blog";
  const wanted = Object.entries({
    [start]: `${bootstrap} start`,
    "dev:blog": `${bootstrap} dev`,
    blogzone: `node ${ZONE_DIR}/scripts/blogzone.mjs`,
  }).filter(([name]) => !(name in spa.scripts));

  function withScripts(text: string): string {
    const tree = parseJson(text);
    if (!child(tree, "scripts")) return withScripts(addKey(text, tree, "scripts", {}));
    return wanted.reduce(
      (result, [name, command]) => addKey(result, child(parseJson(result), "scripts") ?? tree, name, command),
      text,
    );
  }
  plan.edit("package.json", "runs the SPA with the blog", withScripts, `Run the site with: ${bootstrap} start`);
  return start === "start" && spa.manager !== "bun" ? `${spa.manager} start` : `${spa.manager} run ${start}`;
}
