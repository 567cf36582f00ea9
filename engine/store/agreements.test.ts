import { beforeEach, expect, test, vi } from "vitest";
import { testEngine } from "../test/support/in-engine";
import { doOnce, storedSecret } from "./agreements";

const texts = new Map<string, string>();
let isDown = false;

/** A fresh process, on the back end that all share. */
function replica() {
  const reach = () => (isDown ? Promise.reject(new Error("down")) : Promise.resolve());
  const backend = {
    shared: true,
    get: (key) => reach().then(() => texts.get(key)),
    swap: (key, expected, text) => reach().then(() => texts.get(key) === expected && Boolean(texts.set(key, text))),
  };
  const { run } = testEngine({ store: { pages: backend, pictures: backend } });
  return { doOnce: (...args) => run(() => doOnce(...args)), storedSecret: () => run(storedSecret) };
}

const ONCE = { seconds: 60, isFinal: (result) => result !== "refused" };

beforeEach(() => {
  texts.clear();
  isDown = false;
});

test("two replicas that are asked at once do the work once, and both have its result", async () => {
  const replicas = [replica(), replica()];
  const work = vi.fn(async () => ({ id: 7 }));
  const results = await Promise.all(replicas.map(({ doOnce }) => doOnce("a", work, ONCE)));
  expect([results, work.mock.calls.length]).toEqual([[{ id: 7 }, { id: 7 }], 1]);
});

test("work that fails, or is not final, can be done again anywhere", async () => {
  const [first, second] = [replica(), replica()];
  await expect(first.doOnce("a", () => Promise.reject(new Error("no")), ONCE)).rejects.toThrow("no");
  expect(await second.doOnce("a", async () => "refused", ONCE)).toBe("refused");
  expect(await first.doOnce("a", async () => "done", ONCE)).toBe("done");
  expect(await second.doOnce("a", async () => "twice", ONCE)).toBe("done");
});

test("without its back end, a replica still does the work, once", async () => {
  const { doOnce } = replica();
  isDown = true;
  expect([await doOnce("a", async () => 1, ONCE), await doOnce("a", async () => 2, ONCE)]).toEqual([1, 1]);
});

test("replicas agree on a secret, which outlives a failure and an eviction", async () => {
  const [first, second] = [replica(), replica()];
  const [secret, other] = await Promise.all([first.storedSecret(), second.storedSecret()]);
  isDown = true;
  const inOutage = await second.storedSecret();
  isDown = false;
  texts.clear();
  expect([other, inOutage, await second.storedSecret(), await replica().storedSecret()]).toEqual(Array(4).fill(secret));
});
