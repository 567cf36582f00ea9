// The key `strings`: a site's own wording, over the stock words of each language.

import { baseOf, type Strings, stockStrings } from "../i18n";
import type { Chosen } from "./parse-site";

/** No label's key has so few letters. */
export const looksLikeLanguage = (key: string): boolean => /^[a-z]{2,3}([-_][a-z\d]+)*$/i.test(key);

function reworded<Stock extends object>(stock: Stock, own: unknown = {}): Stock {
  const entries = Object.entries(stock).map(([key, value]) => {
    const given = (own as Record<string, unknown>)[key];
    return [key, typeof value === "object" ? reworded(value, given) : (given ?? value)];
  });
  return Object.fromEntries(entries);
}

/**
 * Labels at the top of `strings` are for the blog's default language, and for the one that `language` names. Over them
 * go those under `pt`, and then those under `pt-BR`.
 */
export function completeStrings(chosen: Chosen, language: string, isDefault: boolean): Strings {
  const own: Record<string, unknown> = chosen.strings ?? {};
  const takesTop = isDefault || baseOf(chosen.language ?? "") === baseOf(language);
  const layers = [takesTop ? own : undefined, own[baseOf(language)], own[language]];
  return layers.reduce<Strings>((strings, layer) => reworded(strings, layer), stockStrings(language));
}
