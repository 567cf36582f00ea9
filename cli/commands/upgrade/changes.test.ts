import { cpSync, renameSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { contents, folder } from "../../test/harness";
import { Changes, undoUnfinished } from "./changes";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync) };
});

const BEFORE = { "old/a": "a", "old/data/db": "posts", kept: "mine" };
const STEPS = [1, 2, 3, 4, 5, 6];

/** Calls `interrupt` in place of one rename. */
function change(dir, step = 0, interrupt = () => {}) {
  const rename = vi.mocked(renameSync).mockReset().getMockImplementation();
  let count = 0;
  vi.mocked(renameSync).mockImplementation((from, to) => (++count === step ? interrupt() : rename(from, to)));
  const changes = new Changes(dir);
  changes.remove("old/a");
  changes.move("old/data", "new/data");
  changes.write("kept", "ours");
  changes.write("new/b", "b");
  changes.apply();
  return count;
}

test("removes, moves and writes, and leaves nothing of its own", () => {
  const dir = folder(BEFORE);
  expect(change(dir)).toBe(STEPS.length);
  expect(contents(dir)).toEqual({ "new/data/db": "posts", "new/b": "b", kept: "ours" });
});

test.each(STEPS)("a failure at step %i is undone at once, and a kill there by the next run", (step) => {
  const [dir, killed] = [folder(BEFORE), folder()];
  const fail = () => {
    cpSync(dir, killed, { recursive: true });
    throw new Error("The disk is full");
  };
  expect(() => change(dir, step, fail)).toThrow("The disk is full. The site is as it was.");
  expect(contents(dir)).toEqual(BEFORE);
  undoUnfinished(killed);
  expect(contents(killed)).toEqual(BEFORE);
});

test("a move never replaces what is there", () => {
  const dir = folder({ ...BEFORE, "new/data": "other" });
  expect(() => change(dir)).toThrow("new/data is in the way of old/data");
  expect(contents(dir)).toEqual({ ...BEFORE, "new/data": "other" });
});
