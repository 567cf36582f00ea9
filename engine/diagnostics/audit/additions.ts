// Text that only WordPress's own pages have. Whether it is an entry's own shows once all have been read.
import { excerpt } from "../../losses";
import type { Addition } from "../visitor/compare";
import { quote, wordsIn } from "../visitor/passages";
import type { Place, Tally } from "./report";

/** Text that is added to this many entries is no part of any. */
const REPEATS = 3;

/** An Addition that does not keep its page in memory. */
const toAdded = ({ passage, count, isCertain }: Addition) => ({
  // A count of views, or a date, does not make it another text.
  key: passage.words
    .filter((word) => /\p{L}/u.test(word))
    .join(" ")
    .slice(0, 200),
  example: excerpt(quote(passage)),
  count,
  isCertain,
});
type Added = ReturnType<typeof toAdded>;

export class Additions {
  #entries = 0;
  readonly #added: [Place, Added[]][] = [];

  add(place: Place, additions: Addition[]): void {
    this.#entries++;
    if (additions.length) this.#added.push(structuredClone([place, additions.map(toAdded)]));
  }

  reportTo(tally: Tally): void {
    const counts = new Map<string, number>();
    for (const [, added] of this.#added) {
      for (const key of new Set(added.map(({ key }) => key))) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    const least = this.#entries === 2 ? 2 : REPEATS;
    const isRepeated = ({ key }: Added): boolean => (counts.get(key) ?? 0) >= least;
    for (const [place, added] of this.#added) {
      const own = added.filter((each) => !isRepeated(each));
      // Outside the element that the theme names, repeated text is the theme's.
      const repeated = added.filter((each) => isRepeated(each) && each.isCertain);
      if (own[0]) tally.add(place, { cause: "page-words", count: wordsIn(own), example: own[0].example });
      if (repeated[0])
        tally.add(place, { cause: "repeated-words", count: wordsIn(repeated), example: repeated[0].example });
    }
  }
}
