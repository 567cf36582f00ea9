// Highlights code with class names. content.css has their colours.
import type { Element, ElementContent, Root } from "hast";
import { attribute, element, elementsOf, hasClass, textOf } from "./tree";

type Highlighter = typeof import("./grammars").highlighter;

// Some grammars take quadratic time, or worse, on odd input. Past these lengths code is shown plain.
const MAX_BLOCK = 10_000;
const MAX_PER_POST = 50_000;
const MAX_LINE = 500;
/** What each block costs on top of its length, so that many tiny ones are bounded too. */
const BLOCK_COST = 200;
/** A grammar that holds itself, such as JSX's, nests a span for each level. */
const MAX_SPAN_DEPTH = 4;

/** The core code block names no language. It is guessed among these, from the block's start. */
const GUESSED = [
  "javascript",
  "typescript",
  "json",
  "xml",
  "css",
  "php",
  "python",
  "bash",
  "sql",
  "yaml",
  "go",
  "java",
];
const SAMPLE = 600;

function guessLanguage(highlighter: Highlighter, source: string): string | undefined {
  const { data } = highlighter.highlightAuto(source.slice(0, SAMPLE), { subset: GUESSED });
  // A few words of prose are keywords in some language.
  const enough = /[{};=<>$]|\w\(/.test(source) ? 1 : 5;
  return (data?.relevance ?? 0) >= enough ? data?.language : undefined;
}

function flatten(nodes: ElementContent[], depth = 0): ElementContent[] {
  const flat: ElementContent[] = [];
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type !== "element") flat.push(node);
    else if (depth === MAX_SPAN_DEPTH) pending.push(...node.children.toReversed());
    else {
      // The first class is `hljs-…`; the others have no prefix.
      const [name = ""] = attribute(node, "className").split(" ");
      flat.push(element("span", { className: [name] }, flatten(node.children, depth + 1)));
    }
  }
  return flat;
}

function isCode(pre: Element): boolean {
  const inside = elementsOf(pre);
  // Links and emphasis that an editor put in would be lost.
  if (inside.some(({ tagName, properties }) => (tagName !== "code" && tagName !== "br") || properties.id)) return false;
  return Boolean(pre.properties.dataLanguage) || hasClass(pre, "wp-block-code") || inside[0]?.tagName === "code";
}

export async function highlightCode(tree: Root): Promise<void> {
  const blocks = elementsOf(tree, "pre").filter(isCode);
  if (blocks.length === 0) return;
  const { highlighter } = await import("./grammars");
  let budget = MAX_PER_POST;
  for (const pre of blocks) {
    const source = textOf(pre).replace(/^\n+/, "");
    const stated = attribute(pre, "dataLanguage");
    const className = /^[\w+#-]{1,30}$/.test(stated) ? [`language-${stated}`] : undefined;
    const code = element("code", { className }, [{ type: "text", value: source }]);
    pre.children = [code];
    if (source.length > Math.min(MAX_BLOCK, budget) || source.split("\n").some((line) => line.length > MAX_LINE))
      continue;
    budget -= source.length + BLOCK_COST;
    const language = className && highlighter.registered(stated) ? stated : guessLanguage(highlighter, source);
    if (language) code.children = flatten(highlighter.highlight(language, source).children as ElementContent[]);
  }
}
