import { join, relative } from "node:path";
import { DEFAULT_BASE_PATH } from "../../engine";
import { EXIT, readArguments, UsageError } from "../command";
import { formatChanges } from "../edit/format";
import { Plan } from "../edit/plan";
import { configOf, requireProject } from "../project";
import { withWorkerPath } from "../routing/base-path";
import { WORKER_SCRIPT } from "./adopt/service-worker";
import { readTemplate } from "./template";

const FILE = "src/lib/blog-client.ts";
const FIRST_WORDS = "// Blogzone's client";

export const help = `Usage: blogzone client [file]

Writes the client, with which your app reads the blog's posts, to ${FILE} in the app, or to [file].
It is one file that imports only React, so the app installs nothing. Run this again after an upgrade,
or a change of the blog's path.`;

export async function run(args: string[]): Promise<number> {
  const { argument } = readArguments(args, {});
  if (argument !== undefined && !argument.endsWith(".ts")) throw new UsageError(`Name a .ts file, such as ${FILE}.`);
  const { root, spa, blog } = requireProject();
  const plan = new Plan(root, (await configOf(blog))?.basePath ?? DEFAULT_BASE_PATH);
  const name = relative(root, argument ?? join(spa.dir, FILE));
  if (plan.has(name) && !plan.read(name).includes(FIRST_WORDS))
    throw new Error(`${name} holds something else. Name another file.`);
  const content = withWorkerPath(readTemplate(`spa/${FILE}`).toString(), plan.basePath);
  plan.set(name, { content, why: `reads the posts at ${plan.basePath}` });
  formatChanges(plan, WORKER_SCRIPT);
  plan.apply();
  plan.report();
  console.log(`Import usePosts, usePost or useUnread from ${name}.`);
  return EXIT.ok;
}
