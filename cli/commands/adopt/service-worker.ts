import { posix } from "node:path";
import type { CallExpression, NewExpression, Node, ObjectExpression } from "@babel/types";
import { addLast } from "../../edit/list";
import type { Plan } from "../../edit/plan";
import { Script, spanOf, stringOf } from "../../edit/script";
import type { Spa } from "../../edit/spa";
import { Uneditable } from "../../edit/text";
import { withWorkerPath } from "../../routing/base-path";
import { readTemplate } from "../template";

/** Workbox tests a path together with its query. A pattern is added unless the list already holds its examples. */
export const denylistFor = (basePath: string): { pattern: RegExp; examples: string[] }[] => [
  { pattern: RegExp(`^${basePath}(?:[/?]|$)`), examples: [basePath, `${basePath}?s=a`, `${basePath}/a-post`] },
  { pattern: /^\/_next\//, examples: ["/_next/image?url=a"] },
  { pattern: /^\/robots\.txt/, examples: ["/robots.txt"] },
];
const patternsOf = ({ basePath }: Plan): string =>
  `[${denylistFor(basePath)
    .map(({ pattern }) => pattern)
    .join(", ")}]`;

/** Our part of the app's worker. */
export const WORKER_SCRIPT = "sw-blog.js";
export const WORKER_TEMPLATE = `spa/public/${WORKER_SCRIPT}`;

const WHY = "keeps the service worker off the blog";

export function planServiceWorker(plan: Plan, spa: Spa): void {
  const mentioning = (word: RegExp) => spa.sources.filter((name) => word.test(plan.read(name)));
  const configs = mentioning(/["']vite-plugin-pwa["']/).filter((name) => /\bVitePWA\b/.test(plan.read(name)));
  for (const name of configs) planGeneratedWorker(plan, spa, name);

  // A worker of the user's own, built by injectManifest or otherwise.
  for (const name of mentioning(/\bNavigationRoute\s*\(/)) {
    const change = (text: string) => withDenylist(plan, text, name, "NavigationRoute", 1, ["denylist"]);
    plan.edit(name, WHY, change, `Give NavigationRoute the option { denylist: ${patternsOf(plan)} }.`);
  }
  for (const name of mentioning(/\bNavigationRoute\s*\(|\b__WB_MANIFEST\b/)) {
    if (plan.read(name).includes(WORKER_SCRIPT)) planScript(plan, spa);
    else {
      plan.advice.push(
        `${name}: for posts to open offline, put importScripts("${WORKER_SCRIPT}") before its routes, and run this again.`,
      );
    }
  }
  for (const name of mentioning(/\.mode\s*[!=]==?\s*["'`]navigate/)) {
    const text = plan.read(name);
    if (RegExp(`${plan.basePath}\\b`).test(text.replaceAll("\\/", "/")) || onlySkipsNavigations(text, name)) continue;
    const place = plan.place(name, text.search(/["'`]navigate/));
    plan.byHand.push(
      `${place}: this worker handles navigations itself. Make it skip paths that match ${patternsOf(plan)}.`,
    );
  }
}

/** As msw's worker does: each time it meets a navigation, it returns at once and leaves it to the network. */
function onlySkipsNavigations(text: string, file: string): boolean {
  const alternatives = (test: Node): Node[] =>
    test.type === "LogicalExpression" && test.operator === "||"
      ? [test.left, test.right].flatMap(alternatives)
      : [test];
  const isBareReturn = (node: Node | undefined): boolean =>
    node?.type === "BlockStatement" ? isBareReturn(node.body[0]) : node?.type === "ReturnStatement" && !node.argument;
  try {
    const { nodes } = new Script(text, file);
    const skipped = nodes.flatMap((node) =>
      node.type === "IfStatement" && isBareReturn(node.consequent) ? alternatives(node.test) : [],
    );
    return nodes
      .filter((node) => node.type === "BinaryExpression")
      .filter(({ right }) => stringOf(right) === "navigate")
      .every((comparison) => comparison.operator.startsWith("=") && skipped.includes(comparison));
  } catch (error) {
    if (error instanceof Uneditable) return false;
    throw error;
  }
}

function planGeneratedWorker(plan: Plan, spa: Spa, name: string): void {
  let importsScript = false;
  const change = (text: string) => {
    const script = new Script(text, name);
    const calls = script.callsOf("VitePWA");
    const options = calls.map((call) => call.arguments[0] && script.object(call.arguments[0], "VitePWA's argument"));
    const uses = (key: string, value: string) =>
      options.every((object) => object && stringOf(script.property(object, key)) === value);
    if (uses("strategies", "injectManifest")) return text;
    const denied = withDenylist(plan, text, name, "VitePWA", 0, ["workbox", "navigateFallbackDenylist"]);
    if (!uses("registerType", "autoUpdate")) {
      plan.advice.push(
        `${name}: without registerType "autoUpdate", returning visitors get the SPA at ${plan.basePath} until they accept the update or close the site's tabs.`,
      );
    }
    importsScript = true;
    return withItems(denied, name, "VitePWA", 0, ["workbox", "importScripts"], (items) =>
      items.some((item) => stringOf(item)?.endsWith(WORKER_SCRIPT)) ? [] : [script.quote(WORKER_SCRIPT)],
    );
  };
  const instead = `Give VitePWA the option workbox: { navigateFallbackDenylist: ${patternsOf(plan)} }.`;
  if (plan.edit(name, WHY, change, instead) && importsScript) planScript(plan, spa);
}

function planScript(plan: Plan, spa: Spa): void {
  const copy = (text: string) => withWorkerPath(text || readTemplate(WORKER_TEMPLATE).toString(), plan.basePath);
  const why = "opens read posts offline, and asks the server for the app's pages before the worker's copy";
  plan.edit(posix.join(spa.publicDir, WORKER_SCRIPT), why, copy, "Remove it.");
}

function withDenylist(
  plan: Plan,
  text: string,
  file: string,
  callee: string,
  argument: number,
  path: string[],
): string {
  return withItems(text, file, callee, argument, path, (items) => {
    const present = items.flatMap((item) => (item.type === "RegExpLiteral" ? [new RegExp(item.pattern)] : []));
    const isDenied = (example: string) => present.some((pattern) => pattern.test(example));
    return denylistFor(plan.basePath)
      .filter(({ examples }) => !examples.every(isDenied))
      .map(({ pattern }) => String(pattern));
  });
}

type Missing = (present: Node[]) => string[];

/** In each call of `callee`, adds to the array at `path` in one argument, and makes whatever leads to it. */
function withItems(text: string, file: string, callee: string, argument: number, path: string[], missing: Missing) {
  let result = text;
  for (const index of new Script(text, file).callsOf(callee).keys()) {
    const script = new Script(result, file);
    const call = script.callsOf(callee)[index] as CallExpression | NewExpression;
    const options = call.arguments[argument];
    result = options
      ? addAt(script, script.object(options, `${callee}'s argument`), path, missing)
      : addLast(result, script.listOf(call), [`{\n\t${nested(path, missing([])).replaceAll("\n", "\n\t")},\n}`]);
  }
  return result;
}

function addAt(script: Script, object: ObjectExpression, path: string[], missing: Missing): string {
  const [key = "", ...rest] = path;
  const value = script.property(object, key);
  if (!value) return addLast(script.text, script.listOf(object), [nested(path, missing([]))]);
  if (rest.length > 0) return addAt(script, script.object(value, key), rest, missing);
  if (value.type !== "ArrayExpression") {
    throw new Uneditable(`${key} is not written out as an array in this file`, spanOf(value).start);
  }
  const present = value.elements.flatMap((item) => (item ? [script.resolve(item)] : []));
  return addLast(script.text, script.listOf(value), missing(present));
}

function nested([key, ...rest]: string[], items: string[]): string {
  if (rest.length === 0) return `${key}: [${items.join(", ")}]`;
  return `${key}: {\n\t${nested(rest, items).replaceAll("\n", "\n\t")},\n}`;
}
