// The blog's own words. en.ts has every label, and the type that holds each other language to it.
import { ar } from "./ar";
import { de } from "./de";
import { en, type Strings } from "./en";
import { es } from "./es";
import { fr } from "./fr";
import { ja } from "./ja";
import { numbersFor } from "./numbers";
import { pt } from "./pt";

export type { Strings };

const TRANSLATIONS = new Map(Object.entries({ en, fr, de, es, pt, ja, ar }));

/** `pt` of `pt-BR`. */
export const baseOf = (language: string): string => language.split("-")[0] ?? language;

/** For a BCP 47 tag. A language that has no file here gets English. */
export function stockStrings(language: string): Strings {
  const translation = TRANSLATIONS.get(baseOf(language));
  return translation ? translation(numbersFor(language, language)) : en(numbersFor(language, "en"));
}
