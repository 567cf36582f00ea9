// A page's JSON-LD, read as data. No script's text is passed on.

import { parseJson } from "../../json";
import type { Json, JsonObject } from "../../model/seo";

/** Whatever walks a node recurses. */
const MOST_DEPTH = 32;
const SCHEMA_ORG = /^https?:\/\/schema\.org\/?$/;
const WRAPPER = /(\/[/*] ?)?(<!\[CDATA\[|\]\]>)( ?\*\/)?/g;

const isNode = (value: Json | undefined): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isShallow = (value: unknown, depth = MOST_DEPTH): boolean =>
  typeof value !== "object" || (depth > 0 && Object.values(value ?? {}).every((each) => isShallow(each, depth - 1)));

function flatten(value: Json | undefined, inherited?: Json): JsonObject[] {
  if (Array.isArray(value)) return value.flatMap((each) => flatten(each, inherited));
  if (!isNode(value)) return [];
  const { "@context": context = inherited, "@graph": graph, ...node } = value;
  if (graph) return flatten(graph, context);
  if (!Object.keys(node).length) return [];
  const isUsual = !context || (typeof context === "string" && SCHEMA_ORG.test(context));
  return [isUsual ? node : { "@context": context, ...node }];
}

/** The nodes of one script. Search engines forgive a CDATA wrapper, and line breaks within strings. */
export function nodesIn(script: string): JsonObject[] {
  const json = script.replace(WRAPPER, "").replace(/[\t\r\n]/g, " ");
  const value = parseJson(json) as Json | undefined;
  return isShallow(value) ? flatten(value) : [];
}

/** A node that is described twice keeps what was said first. */
export function distinct(nodes: JsonObject[]): JsonObject[] {
  const found = new Map<string, JsonObject>();
  for (const node of nodes) {
    const key = JSON.stringify(node["@id"] ?? node);
    found.set(key, { ...found.get(key), ...node, ...found.get(key) });
  }
  return [...found.values()];
}
