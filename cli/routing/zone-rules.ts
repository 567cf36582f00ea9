// The rules of a vercel.json that forward to the zone. Each function takes the file's text, and an edit returns it.
import { convertRewrites, sourceToRegex } from "@vercel/routing-utils";
import { getNodeValue, type Node } from "jsonc-parser";
import { DEFAULT_BASE_PATH, isLocalHost } from "../../engine";
import { UsageError } from "../command";
import { child, itemsOf, jsonItem, listOf, parseJson, spanOf } from "../edit/json";
import { addFirst, addLast } from "../edit/list";
import { removeItem } from "../edit/remove";
import { splice, Uneditable } from "../edit/text";
import { forwardedBasePath } from "./forwarded";

export const PLACEHOLDER = "https://blog-zone.example";
export const CANARY = { type: "cookie", key: "blog_canary", value: "1" };

export interface Rule {
  node: Node;
  /** Where it forwards to, unless it names a file. */
  origin?: string;
  isConditional: boolean;
  isCanary: boolean;
  matches(path: string): boolean;
}

/** Legacy `routes` come before anything else in the file, so where there are some, the zone's rules go there. */
export const rewritesKey = (tree: Node) => (child(tree, "routes") ? "routes" : "rewrites");

export const destinationOf = (node: Node): Node | undefined => child(node, "destination") ?? child(node, "dest");

function isCanaryRule(node: Node): boolean {
  const { has } = getNodeValue(node) ?? {};
  return Array.isArray(has) && has.some((condition) => condition?.key === CANARY.key);
}

export function rulesOf(tree: Node, key: string = rewritesKey(tree)): Rule[] {
  return itemsOf(tree, key).map((node) => {
    const { source, src, has, missing } = getNodeValue(node) ?? {};
    return {
      node,
      origin: /^https?:\/\/[^/?]+/.exec(destinationOf(node)?.value)?.[0],
      isConditional: Boolean(has ?? missing),
      isCanary: isCanaryRule(node),
      matches(path) {
        if (!source && !src) return false;
        try {
          return new RegExp(source ? sourceToRegex(source).src : `^(?:${src})$`).test(path);
        } catch {
          throw new Uneditable(`${JSON.stringify(source ?? src)} is not a valid pattern`, node.offset);
        }
      },
    };
  });
}

/** The rule that answers a path for an ordinary visitor. */
export const ruleFor = (rules: Rule[], path: string) =>
  rules.find((rule) => !rule.isConditional && destinationOf(rule.node) && rule.matches(path));

export const basePathIn = (rules: Rule[]): string =>
  forwardedBasePath(rules.map(({ node }) => `${destinationOf(node)?.value}`));

export function readZone(text: string) {
  const tree = parseJson(text);
  const all = rulesOf(tree);
  const basePath = basePathIn(all);
  const origin = ruleFor(all, basePath)?.origin;
  if (!origin)
    throw new Uneditable(`no rule forwards ${basePath} to a zone, ahead of the catch-all; blogzone adopt adds them`);
  const rules = all.filter((rule) => rule.origin === origin && !rule.isCanary);
  return { tree, origin, basePath, rules, canary: all.find((rule) => rule.isCanary)?.origin };
}

/** Sends everyone to `origin`, which ends any canary. The rules of other zones stay as they are. */
export function withZone(before: string, origin: string): string {
  const text = withoutCanary(before);
  const zone = readZone(text);
  return zone.rules.reduceRight((result, { node }) => {
    const destination = destinationOf(node) as Node;
    const { start, end } = spanOf(destination);
    return splice(result, start, end, JSON.stringify(origin + destination.value.slice(zone.origin.length)));
  }, text);
}

/** Sends visitors who have the canary cookie to `origin`. */
export function withCanary(before: string, origin: string): string {
  const text = withoutCanary(before);
  const { tree, rules, origin: released } = readZone(text);
  const copies = rules.map(({ node }) => {
    const { start, end } = spanOf(node);
    const rule = JSON.parse(JSON.stringify(getNodeValue(node)).replace(`"${released}`, `"${origin}`));
    return jsonItem({ ...rule, has: [...(rule.has ?? []), CANARY] }, text.slice(start, end));
  });
  return addFirst(text, listOf(child(tree, rewritesKey(tree)) as Node), copies);
}

export const withoutCanary = (text: string): string => withoutRules(text, isCanaryRule, [rewritesKey(parseJson(text))]);

/** Puts rules first in a list, which it makes if need be. */
export function addRules(text: string, key: string, rules: object[]): string {
  const tree = parseJson(text);
  const array = child(tree, key);
  if (!array) return addRules(addLast(text, listOf(tree), [`"${key}": []`]), key, rules);
  const [first] = listOf(array).items;
  const items = rules.map((rule) => jsonItem(rule, first && text.slice(first.start, first.end)));
  return addFirst(text, listOf(array), items);
}

export function withoutRules(
  text: string,
  goes: (rule: Node) => boolean,
  keys = ["routes", "rewrites", "headers"],
): string {
  const tree = parseJson(text);
  const array = keys.flatMap((key) => itemsOf(tree, key)).find(goes)?.parent;
  if (!array?.parent || !array.children) return text;
  const rest =
    array.children.length > 1
      ? removeItem(text, listOf(array), array.children.findIndex(goes))
      : removeItem(text, listOf(tree), tree.children?.indexOf(array.parent) ?? -1);
  return withoutRules(rest, goes, keys);
}

/** A rewrite in the form of legacy `routes`. */
export function asRoute(rewrite: { source: string; destination: string }): { src: string; dest: string } {
  const { src, dest } = convertRewrites([rewrite])[0] as { src: string; dest: string };
  return { src, dest };
}

const EXAMPLES = { zone: "https://my-blog.vercel.app", site: "https://example.com" };

/** The origin of a zone's address, or of the main domain, as people type or paste it. */
export function zoneOrigin(typed: string, basePath = DEFAULT_BASE_PATH, of: "zone" | "site" = "zone"): string {
  const address = typed.replace(/^[\s"']+|[\s"']+$/g, "");
  const url = URL.parse(address.includes("://") ? address : `https://${address}`);
  if (!url || !/^https?:\/\/([\w.-]+|\[[\da-f:]+\])(:\d+)?$/.test(url.origin) || /^https?:?\/?$/i.test(url.host)) {
    throw new UsageError(`That is not a web address. Write it like ${EXAMPLES[of]}.`);
  }
  if (url.username || url.password) throw new UsageError(`The ${of}'s address must not hold a user name or password.`);
  if (!["", basePath].includes(url.pathname.replace(/\/+$/, ""))) {
    throw new UsageError(`The ${of}'s address has the path ${url.pathname}. Give its domain alone.`);
  }
  if (url.origin === PLACEHOLDER) throw new UsageError(`That is the placeholder. Give the address of your own ${of}.`);
  return !address.includes("://") && isLocalHost(url.hostname) ? new URL(`http://${address}`).origin : url.origin;
}
