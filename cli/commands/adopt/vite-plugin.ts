// Puts the plugin by which the app's own `npm run dev` serves the blog into its Vite configuration, and takes it out.
import { addLast } from "../../edit/list";
import type { Plan } from "../../edit/plan";
import { ownValue, Script } from "../../edit/script";
import { viteConfigIn } from "../../edit/spa";
import { lineEnding, Uneditable } from "../../edit/text";
import { VITE_PLUGIN } from "../../local/vite-config";

const IMPORT = /^.*\/blog\/vite\.mjs["'].*(\r\n|\n|\r)?/m;

function withPlugin(text: string, file: string): string {
  if (IMPORT.test(text)) return text;
  const script = new Script(text, file);
  if (script.declarations.has("blogzone") || !script.exports.has("default"))
    throw new Uneditable("it is no ES module, or uses the name blogzone");
  // The outermost: PostCSS and Rollup have plugins too.
  const objects = script.nodes.filter((node) => ownValue(node, "plugins"));
  const isNested = (node: unknown): boolean =>
    script.nodes.some((each) => each.type === "ObjectProperty" && each.value === node);
  const [config, ...others] = objects.filter((node) => !isNested(node));
  const inner = others.every((node) => (node.end ?? 0) <= (config?.end ?? 0));
  const plugins = inner && ownValue(config, "plugins");
  let list = plugins ? script.resolve(plugins) : undefined;
  // As in `[…].filter(Boolean)`.
  if (list?.type === "CallExpression" && list.callee.type === "MemberExpression") list = list.callee.object;
  if (list?.type !== "ArrayExpression") throw new Uneditable("its plugins are not written out as one list");
  const added = addLast(text, script.listOf(list), ["blogzone()"]);
  const last = script.statements.findLast(
    ({ type, end }) => type === "ImportDeclaration" && (end ?? 0) < (list.start ?? 0),
  );
  const line = `import { blogzone } from ${script.quote(`./${VITE_PLUGIN}`)}${!last || script.textOf(last).endsWith(";") ? ";" : ""}`;
  const at = last ? (last.end ?? 0) + text.slice(last.end ?? 0).search(/[\r\n]|$/) : Number(text.startsWith("\uFEFF"));
  if (at > (list.start ?? 0)) throw new Uneditable("it is all on one line");
  return added.slice(0, at) + (last ? lineEnding(text) + line : line + lineEnding(text)) + added.slice(at);
}

export function planVitePlugin(plan: Plan): void {
  const file = viteConfigIn(plan, ".");
  try {
    if (!file) throw new Uneditable("there is none");
    const content = withPlugin(plan.planned(file), file);
    const why = [plan.changes.get(file)?.why, "serves the blog in development"].filter(Boolean).join(", and ");
    if (content !== plan.planned(file)) plan.edit(file, why, () => content, "");
  } catch (error) {
    if (!(error instanceof Uneditable)) throw error;
    plan.advice.push(
      `${file ?? "vite.config.js"}: ${error.message}. dev:blog serves the blog. For your own dev script to do so, import { blogzone } from "./${VITE_PLUGIN}", and add blogzone() to the plugins.`,
    );
  }
}

export const withoutPlugin = (text: string): string =>
  text.replace(IMPORT, "").replace(/,\s*blogzone\(\)|(?<=\[\s*)blogzone\(\),?/, "");

export function removeVitePlugin(plan: Plan, spaDir: string): void {
  const file = viteConfigIn(plan, spaDir);
  if (file && IMPORT.test(plan.read(file)))
    plan.edit(file, "no longer serves the blog", withoutPlugin, "Remove blogzone() from it.");
}
