import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { Entries } from "./entries";
import { emptyHistory, fromText, merge, reconcile, toText, withChange } from "./history";
import { Journal } from "./journal";
import { Store } from "./store";

inEngine();

afterEach(() => vi.useRealTimers());

const GONE = { how: "gone", names: [] };
const OUTAGE = new Error("WordPress is down");

/** A WordPress and a shared back end, for any number of processes. */
function world() {
  const texts = new Map();
  const state = { texts, backendIsUp: true, wordpressIsUp: true, reads: 0, posts: new Map(), background: [] };
  const ifUp =
    (work) =>
    async (...args) => {
      if (!state.backendIsUp) throw new Error("The back end is down");
      return work(...args);
    };
  const backend = {
    shared: true,
    get: ifUp((key) => texts.get(key)),
    set: ifUp((key, text) => texts.set(key, text)),
    swap: ifUp((key, expected, text) => texts.get(key) === expected && Boolean(texts.set(key, text))),
  };
  state.start = (build = "first") => {
    const journal = new Journal(backend, "history", () => {});
    const store = new Store({
      entries: new Entries(backend, "entry "),
      journal,
      build,
      seconds: 300,
      mostStaleMs: 24 * 60 * 60 * 1000,
      hasLease: () => true,
      scrub: (value) => value,
      mend: (lesser) => lesser,
      tagsWithin: () => [],
      isOutage: (error) => error === OUTAGE,
      isOverload: () => false,
      isFailing: () => false,
      patiently: (work) => work(),
      inBackground: (work) => state.background.push(work.catch(() => {})),
    });
    async function read(id, { incomplete = false, meanwhile = undefined } = {}) {
      await journal.catchUp();
      const reading = {
        key: `post ${id}`,
        async read() {
          state.reads++;
          if (!state.wordpressIsUp) throw OUTAGE;
          if (incomplete) store.noteIncomplete();
          const text = state.posts.get(id) ?? "missing";
          await meanwhile?.();
          return text;
        },
        tags: () => [`post-${id}`],
        without: (value, withdrawn) => (withdrawn.has(id) ? "missing" : value),
        isNothing: (value) => value === "missing",
      };
      const shown = await store.page(reading).then(
        ({ value }) => value,
        () => "unavailable",
      );
      await Promise.all(state.background.splice(0));
      return shown;
    }
    function change(id, text) {
      state.posts.set(id, text);
      return journal.record([`post-${id}`], new Map(text ? [] : [[id, GONE]]));
    }
    return { read, change };
  };
  return state;
}

test("no order of changes, outages, restarts and evictions shows a withdrawn post, or an old one while WordPress is up", async () => {
  const step = fc.record({
    kind: fc.constantFrom("read", "read", "read", "edit", "withdraw", "outage", "restart", "deploy", "evict", "clock"),
    at: fc.nat(2),
    id: fc.nat(1),
    n: fc.nat(9),
  });
  const run = async (steps) => {
    vi.useFakeTimers({ toFake: ["Date"], now: 1e12 });
    const site = world();
    const processes = [site.start(), site.start(), site.start()];
    let hadOutage = false;
    for (const [index, { kind, at, id, n }] of steps.entries()) {
      if (kind === "edit" || kind === "withdraw")
        await processes[at].change(id, kind === "edit" ? `text ${index}` : undefined);
      if (kind === "outage") [site.wordpressIsUp, hadOutage] = [!site.wordpressIsUp, true];
      if (kind === "restart" || kind === "deploy")
        processes[at] = site.start(kind === "deploy" ? `build ${index}` : undefined);
      if (kind === "evict") site.texts.delete([...site.texts.keys()][n % site.texts.size]);
      if (kind === "clock") vi.setSystemTime(Date.now() + (n - 3) * 1000);
      if (kind !== "read") continue;
      const shown = await processes[at].read(id);
      if (!hadOutage) expect(shown).toBe(site.posts.get(id) ?? "missing");
      if (!site.posts.get(id)) expect(shown).not.toMatch(/^text/);
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 40, size: "max" }), run), { seed: 1, numRuns: 300 });
});

test("a process that listens for nothing, as on Vercel, does not show what was withdrawn while it read", async () => {
  const site = world();
  const [reader, other] = [site.start(), site.start()];
  await other.change(1, "text");
  expect(await reader.read(1, { meanwhile: () => other.change(1, undefined) })).toBe("missing");
});

test("changes that processes record at once all count", async () => {
  const site = world();
  const processes = [1, 2, 3, 4].map(() => site.start());
  for (const id of processes.keys()) site.posts.set(id, "text");
  for (const id of processes.keys()) await processes[0].read(id);
  expect(await Promise.all(processes.map((each, id) => each.change(id, undefined)))).toEqual([true, true, true, true]);
  site.wordpressIsUp = false;
  const later = site.start();
  for (const id of processes.keys()) expect(await later.read(id)).toBe("missing");
});

test("a withdrawal made while the back end is down holds at once, and is shared when it is back", async () => {
  const site = world();
  const [first, second] = [site.start(), site.start()];
  await first.change(1, "text");
  for (const each of [first, second]) await each.read(1);
  Object.assign(site, { backendIsUp: false, wordpressIsUp: false });
  expect([await first.change(1, undefined), await first.read(1)]).toEqual([false, "missing"]);
  site.backendIsUp = true;
  await first.read(2);
  expect(await second.read(1)).toBe("missing");
});

test("another build's entry is read again, and is the copy if that fails", async () => {
  const site = world();
  site.posts.set(1, "old").set(2, "old");
  for (const id of [1, 2]) await site.start().read(id);
  site.posts.set(1, "new");
  expect(await site.start("second").read(1)).toBe("new");
  site.wordpressIsUp = false;
  expect(await site.start("second").read(2)).toBe("old");
});

test("a reader gets a page that is past its time at once, but waits for one that is days old or has changed", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: 1e12 });
  const site = world();
  const { read, change } = site.start();
  const readAfter = (minutes, text) => {
    site.posts.set(1, text);
    vi.setSystemTime(Date.now() + minutes * 60_000);
    return read(1);
  };
  expect([await readAfter(0, "a"), await readAfter(6, "b"), await read(1), await readAfter(3000, "c")]).toEqual([
    "a",
    "a",
    "b",
    "c",
  ]);

  site.wordpressIsUp = false;
  await change(1, "d");
  expect(await read(1)).toBe("c");
  site.wordpressIsUp = true;
  expect(await readAfter(1, "d")).toBe("d");
});

test("a page that stays incomplete is read again less and less often", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: 1e12 });
  const site = world();
  site.posts.set(1, "text");
  const { read } = site.start();
  const readAt = [];
  for (let second = 0; second < 100; second++) {
    const before = site.reads;
    await read(1, { incomplete: true });
    if (site.reads > before) readAt.push(second);
    vi.setSystemTime(Date.now() + 1000);
  }
  expect(readAt).toEqual([0, 5, 15, 35, 75]);
});

test("a history past its limits voids what it can no longer vouch for", () => {
  const first = withChange(emptyHistory(1), ["early"], new Map([[1, GONE]]));
  const ids = Array.from({ length: 10_000 }, (_, n) => n + 2);
  const full = withChange(first, ids.slice(0, 2000).map(String), new Map(ids.map((id) => [id, GONE])));
  expect([full.withdrawn.has(1), full.since]).toEqual([false, first.last]);
  expect([full.expired.has("early"), full.expired.get("site")]).toEqual([false, first.last]);
  // Or two processes would write it back and forth for ever.
  expect(toText(merge(fromText(toText(full)), first))).toBe(toText(full));
});

test("a withdrawal counts against what a replica read while it was cut off, though that replica's clock is ahead", () => {
  vi.useFakeTimers({ toFake: ["Date"], now: 60_000 });
  const common = emptyHistory(1);
  const cutOff = withChange(common, ["comments-2"], new Map());
  vi.setSystemTime(1000);
  const saved = withChange(common, ["post-1"], new Map([[1, GONE]]));
  const agreed = reconcile(saved, cutOff);
  expect(agreed.withdrawn.get(1)[0]).toBeGreaterThan(cutOff.last);
  expect(toText(reconcile(agreed, saved))).toBe(toText(agreed));
});
