// Some SEO plugins list a post in their sitemap though its canonical is elsewhere. So what its page said is remembered.
import { cache } from "../store";
import type { RestIndex } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";

const KEY = "other-canonicals";
const MOST_KEPT = 2000;

type Pairs = [link: string, canonical: string][];

export const readOtherCanonicals = async (): Promise<Map<string, string>> =>
  new Map(await cache().lastKnown<Pairs>(KEY));

/** Of two notes at one moment, one may be lost. The next reading of its page makes it again. */
export async function noteCanonical(link: string, canonical: string | undefined, index: RestIndex): Promise<void> {
  const hosts = hostsOf(index);
  const [named, own] = [canonical ?? link, link].map((url) => hosts.inner(url));
  const other = named?.slugs.at(-1) === own?.slugs.at(-1) && named?.query === own?.query ? undefined : canonical;
  if ((await readOtherCanonicals()).get(link) === other) return;
  await cache().read<Pairs>({
    key: KEY,
    async read(earlier) {
      const rest = (earlier?.value ?? []).filter(([each]) => each !== link).slice(1 - MOST_KEPT);
      return other ? [...rest, [link, other]] : rest;
    },
    tags: () => [],
    seconds: () => 0,
  });
}
