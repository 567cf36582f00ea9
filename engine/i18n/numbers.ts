/** A phrase for each plural category that the language has. `#` stands for the number. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export interface Numbers {
  number(value: number): string;
  count(forms: PluralForms): (value: number) => string;
}

/** The words may be in another language than the page, whose way of writing numbers holds. */
export function numbersFor(pageLanguage: string, wordsLanguage: string): Numbers {
  // WordPress writes Western digits in every language, in dates too.
  const { format } = new Intl.NumberFormat(pageLanguage, { numberingSystem: "latn" });
  const plurals = new Intl.PluralRules(wordsLanguage);
  return {
    number: format,
    count: (forms) => (value) => (forms[plurals.select(value)] ?? forms.other).replace("#", format(value)),
  };
}
