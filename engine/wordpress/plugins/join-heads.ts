// One head from what REST, WordPress's own page and a post's text each say.
import { type JsonObject, roleOf } from "../../model/seo";
import type { YoastHead } from "../schemas";
import { distinct } from "./json-ld";

/** Adds the nodes that the head lacks. It keeps its own page, article, site and breadcrumbs. */
export function withNodes(head: YoastHead, nodes: JsonObject[]): YoastHead {
  const own = head.schema["@graph"];
  const taken = new Set(own.flatMap((node) => roleOf(node) ?? []));
  const added = nodes.filter((node) => !taken.has(roleOf(node) ?? ""));
  return added.length ? { ...head, schema: { "@graph": distinct([...own, ...added]) as typeof own } } : head;
}

/** Yoast's data, with what other plugins put on the page. */
export function joinHeads(yoast?: YoastHead, page?: YoastHead): YoastHead | undefined {
  if (!yoast || !page) return yoast ?? page;
  const { index, follow } = page.robots;
  const robots = { ...yoast.robots, ...(index && { index }), ...(follow && { follow }) };
  return withNodes({ ...yoast, robots }, page.schema["@graph"]);
}

/** WordPress by itself writes none of these. */
export const isBySeoPlugin = (head: YoastHead | undefined): boolean =>
  Boolean(
    head?.description ||
      head?.og_title ||
      head?.og_url ||
      head?.twitter_title ||
      head?.schema["@graph"].some((node) => roleOf(node) === "site"),
  );
