import type { Element } from "hast";
import { parseSrcset, type SrcSetDefinition, stringifySrcset } from "srcset";
import { tidyUrl } from "./sanitise";
import { attribute } from "./tree";

const MAX_LENGTH = 8000;

/** The web URLs in an element's `srcset`, each passed through `rewrite`. */
export function readCandidates(node: Element, rewrite: (url: string) => string): SrcSetDefinition[] {
  const srcSet = attribute(node, "srcSet");
  if (!srcSet || srcSet.length > MAX_LENGTH) return [];
  return parseSrcset(srcSet)
    .map(({ url, width, density }) => ({ url: tidyUrl(url), ...(width ? { width } : density ? { density } : {}) }))
    .filter(({ url }) => /^(?:https?:|[^:]*(?:[/?]|$))/.test(url))
    .map((candidate) => ({ ...candidate, url: rewrite(candidate.url) }));
}

export const writeCandidates = (candidates: SrcSetDefinition[]): string | undefined =>
  stringifySrcset(candidates) || undefined;
