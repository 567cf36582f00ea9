import { posix } from "node:path";
import { z } from "zod";
import { jsonItem } from "../edit/json";
import type { Plan } from "../edit/plan";
import { nameOf, Script } from "../edit/script";
import { Uneditable } from "../edit/text";
import { withBlogRoutes } from "./cloudflare-routes";
import { type Entry, planScript } from "./cloudflare-script";
import { type Format, formatOf, withValue } from "./config-file";
import type { Forwarding } from "./forwarding";
import type { Site } from "./site";

export const WORKER = "blog-worker.js";
const RUN_FIRST = ["assets", "run_worker_first"];

const routing = z.object({
  main: z.string().optional(),
  assets: z
    .object({
      binding: z.string().optional(),
      not_found_handling: z.string().default("none"),
      run_worker_first: z.union([z.boolean(), z.array(z.string())]).default(false),
    })
    .optional(),
});
const schema = routing.extend({ env: z.record(z.string(), routing).default({}) });
type Config = z.infer<typeof schema>;

function readConfig(format: Format, text: string): Config {
  const { data, error } = schema.safeParse(format.read(text));
  if (error) throw new Uneditable(`${error.issues[0]?.path.join(".")} is not as Wrangler expects it`);
  return data;
}

const isOurs = (main: string | undefined): boolean => main !== undefined && posix.normalize(main) === WORKER;

/** Whether a Worker's default export is an object of handlers, which another Worker can pass requests on to. */
function canWrap(plan: Plan, main: string): boolean {
  try {
    const script = new Script(plan.read(main), main);
    const exported = script.nodes.find((node) => node.type === "ExportDefaultDeclaration")?.declaration;
    const value = exported && script.resolve(exported);
    // Hono's and other routers' apps are such objects.
    if (value?.type === "NewExpression" || value?.type === "CallExpression") return true;
    return (
      value?.type === "ObjectExpression" &&
      value.properties.some((each) => "key" in each && nameOf(each.key) === "fetch")
    );
  } catch (error) {
    if (error instanceof Uneditable) return false;
    throw error;
  }
}

function entryFor(binding: string, main: string | undefined): Entry {
  const assets = /^[A-Za-z_]\w*$/.test(binding) ? `env.${binding}` : `env[${JSON.stringify(binding)}]`;
  if (!main) {
    const handler = `(request, env) => forward(request, () => ${assets}.fetch(request))`;
    return { exports: [`export default { fetch: ${handler} };`] };
  }
  const from = JSON.stringify(`./${posix.normalize(main)}`);
  return {
    imports: [`import app from ${from};`, ""],
    exports: [
      `export * from ${from};`,
      "export default {",
      "  ...app,",
      `  fetch: (request, env, context) => forward(request, () => app.fetch(request, env, context)),`,
      "};",
    ],
  };
}

/** Throws where the user's own Worker would stop getting what it gets now. */
function checkOwnWorker(plan: Plan, { main, assets }: Config, at: (path: string[]) => number | undefined): void {
  const own = isOurs(main) ? /^import app from ["']\.\/(.*)["']/m.exec(plan.read(WORKER))?.[1] : main;
  if (!own) return;
  const refuse = (key: string, fault: string): never => {
    throw new Uneditable(fault, at([key]));
  };
  if (!isOurs(main)) {
    if (plan.has(WORKER)) refuse("main", `main is not ${WORKER}. Delete that file if it is unused`);
    if (!canWrap(plan, own)) refuse("main", `only a default export like { fetch } can be wrapped. Give ${own} one`);
  }
  if (assets?.run_worker_first === false && assets.not_found_handling !== "none") {
    refuse(
      "assets",
      `the blog needs a list in assets.run_worker_first, and then your Worker gets only the paths in it. List those of ${own}, such as ["/api/*"]`,
    );
  }
}

function withRunFirst(text: string, format: Format, forwarding: Forwarding, earlier: string[]): string {
  const first = readConfig(format, text).assets?.run_worker_first;
  if (first === true) return text;
  if (!first) return withValue(format, text, RUN_FIRST, forwarding.paths);
  const excluded = first.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
  return withBlogRoutes(text, { format, path: RUN_FIRST, listed: first, excluded }, forwarding, earlier);
}

/** The blog's Worker becomes `main`, round the user's own if there is one. */
export function planWorker({ plan, tooling }: Site, file: string, forwarding: Forwarding): void {
  const format = formatOf(file);
  function change(text: string): string {
    const config = readConfig(format, text);
    const { main, assets } = config;
    if (!assets) throw new Uneditable('it has no "assets". Serve the app from there');
    checkOwnWorker(plan, config, (path) => format.find(text, path)?.start);
    const entry = entryFor(assets.binding ?? "ASSETS", isOurs(main) ? undefined : main);
    // Tried first, so that no script is left behind for a configuration that cannot be edited.
    withRunFirst(text, format, forwarding, []);
    const earlier = planScript(plan, WORKER, entry, forwarding);
    if (!earlier) return text;

    let result = withRunFirst(text, format, forwarding, earlier);
    if (!assets.binding) result = withValue(format, result, ["assets", "binding"], "ASSETS");
    if (!isOurs(main)) result = withValue(format, result, ["main"], WORKER);
    reportEnvironments(plan, file, readConfig(format, result), forwarding);
    if (!main && tooling.includes("@cloudflare/vite-plugin")) {
      plan.advice.push(
        "With a Worker, Cloudflare's Vite plugin builds the app into dist/client. Set blogzone.spa.output in blog/package.json to that.",
      );
    }
    return result;
  }
  const why = `runs ${WORKER} for ${forwarding.basePath}`;
  plan.edit(file, why, change, "Then run this again: until then, Cloudflare does not forward the blog.");
}

/** An environment's own `main` or `assets` replaces the whole of the top one. */
function reportEnvironments(plan: Plan, file: string, top: Config, { paths }: Forwarding): void {
  for (const [name, { main, assets }] of Object.entries(top.env)) {
    const first = assets?.run_worker_first;
    const runsFirst = first === true || (Array.isArray(first) && paths.every((path) => first.includes(path)));
    if ((!main || isOurs(main)) && (!assets || (runsFirst && assets.binding === top.assets?.binding))) continue;
    plan.byHand.push(
      `${file}: the environment ${name} has its own main or assets. It needs the main ${WORKER}, the binding ${top.assets?.binding}, and ${jsonItem(paths)} in run_worker_first.`,
    );
  }
}
