// Posts that were unpublished or locked, so that an older copy never brings them back.
import pLimit from "p-limit";
import { processState } from "../process-state";
import { readCopy, writeCopy } from "./last-good";

const KEY = "withdrawn";
const MOST_KEPT = 10_000;

export type Withdrawal = "gone" | "locked";
export type Withdrawals = ReadonlyMap<number, Withdrawal>;
type Row = [id: number, how: Withdrawal, at: number];

const oneAtATime = processState("withdrawn", () => pLimit(1));
const readRows = async (): Promise<Row[]> => (await readCopy<Row[]>(KEY))?.value ?? [];

export function recordWithdrawals(withdrawals: Withdrawals): Promise<void> {
  return oneAtATime(async () => {
    if (!withdrawals.size) return;
    const now = Date.now();
    const earlier = (await readRows()).filter(([id]) => !withdrawals.has(id));
    const rows = [...earlier, ...[...withdrawals].map(([id, how]): Row => [id, how, now])];
    await writeCopy(KEY, { value: rows.slice(-MOST_KEPT), readAt: now });
  });
}

export async function withdrawnSince(time: number): Promise<Withdrawals> {
  return new Map((await readRows()).filter(([, , at]) => at >= time).map(([id, how]) => [id, how]));
}

export const withoutWithdrawn = <T extends { id: number }>(posts: T[], withdrawn: Withdrawals): T[] =>
  posts.filter(({ id }) => !withdrawn.has(id));
