// What routes ask for public pages: read from WordPress, tagged, and kept for outages.

import { perInstance } from "../instance";
import type { Address } from "../model/address";
import { blogPath } from "../model/urls";
import type { Answer, ListView } from "../model/views";
import { expire, inBackground, journal, searchStore, store } from "../store";
import type { Entry } from "../store/entries";
import type { Withdrawal, Withdrawals } from "../store/history";
import { lastSlug } from "../store/shown";
import type { Stored } from "../store/store";
import { answerTags, TAG } from "../store/tags";
import { currentSideWork, Lane, onTheSide } from "../wordpress/transport/lanes";
import { followEarlier } from "./former-addresses";
import { wholeSiteTags } from "./listable";
import { resolveAddress } from "./resolve";
import { readSearchPage } from "./search";

/** Junk URLs wait here. So do pages that cannot be told from them, since they have no entry and no place in the sitemap. */
const unknownAddresses = perInstance(
  () => new Lane("unknown addresses", { atOnce: 6, mostWaiting: 300, longestWaitMs: 30_000 }),
);

const listed = perInstance((): { paths: ReadonlySet<string> } => ({ paths: new Set() }));

export function noteListedPaths(paths: ReadonlySet<string>): void {
  listed().paths = paths;
}

/** The plugin reports a withdrawal. Without it, one is found when the post is next read, and other copies must lose it too. */
function noteWithdrawal({ value: before, position }: Entry<Answer>, now: Answer): void {
  if (before.kind !== "post") return;
  const { id, path, body } = before.view.post;
  const isLocked = body && now.kind === "post" && now.view.post.id === id && now.view.post.hasPassword;
  if ((now.kind !== "missing" && !isLocked) || journal().withdrawnSince(position).has(id)) return;
  const withdrawal: Withdrawal = { how: isLocked ? "locked" : "gone", names: [lastSlug(path)] };
  inBackground(expire([TAG.post(id), TAG.posts, TAG.pages], new Map([[id, withdrawal]])));
}

async function ask(address: Address, earlier: Entry<Answer> | undefined): Promise<Answer> {
  const isListed = Array.isArray(address) && listed().paths.has(blogPath(...address));
  const isKnown = isListed || (earlier && earlier.value.kind !== "missing") || currentSideWork();
  const found = await (isKnown ? resolveAddress(address) : unknownAddresses().run(() => resolveAddress(address)));
  const answer = (found.kind === "missing" && earlier && (await followEarlier(address, earlier.value))) || found;
  if (earlier) noteWithdrawal(earlier, answer);
  return answer;
}

const answerWithout = (answer: Answer, withdrawn: Withdrawals): Answer =>
  answer.kind === "post" && withdrawn.get(answer.view.post.id)?.how === "gone" ? { kind: "missing" } : answer;

export function readAnswer(address: Address): Promise<Stored<Answer>> {
  // A new post takes its slug from a page or a year, in any language.
  const slugTags = (): string[] =>
    Array.isArray(address) && address.length <= 2 ? address.slice(-1).map(TAG.slug) : [];
  return store().page<Answer>({
    key: JSON.stringify(address),
    read: (earlier) => ask(address, earlier),
    tags: (answer) => [...slugTags(), ...answerTags(answer)],
    without: answerWithout,
    isNothing: ({ kind }) => kind === "missing",
  });
}

const searches = perInstance(() => new Lane("searches", { atOnce: 2, mostWaiting: 20, longestWaitMs: 5000 }));

/** Those who search for the same words share one answer. */
export async function readSearch(root: string, words: string, page: number): Promise<ListView> {
  const { value } = await searchStore().page<ListView>({
    key: JSON.stringify([root, words, page]),
    read: () => searches().run(() => onTheSide("search", () => readSearchPage(root, words, page))),
    tags: () => wholeSiteTags(),
  });
  return value;
}
