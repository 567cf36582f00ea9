import { chmodSync, cpSync, readlinkSync, renameSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { contents, folder } from "../test/harness";
import { commit, recover } from "./transaction";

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
  const changes = { "old/a": {}, "old/data": {}, kept: { content: "ours" }, "new/b": { content: "b" } };
  commit(dir, new Map(Object.entries(changes)));
  return count;
}

test("removes and writes, and leaves nothing of its own", () => {
  const dir = folder(BEFORE);
  expect(change(dir)).toBe(STEPS.length);
  expect(contents(dir)).toEqual({ "new/b": "b", kept: "ours" });
});

test.each(STEPS)("a failure at step %i is undone at once, and a kill there by the next run", (step) => {
  const [dir, killed] = [folder(BEFORE), folder()];
  const fail = () => {
    cpSync(dir, killed, { recursive: true });
    throw new Error("The disk is full");
  };
  expect(() => change(dir, step, fail)).toThrow("The disk is full. The site is as it was.");
  expect(contents(dir)).toEqual(BEFORE);
  recover(killed);
  expect(contents(killed)).toEqual(BEFORE);
});

test("a link stays a link, and its file keeps its mode", () => {
  const dir = folder({ shared: "mine" });
  chmodSync(join(dir, "shared"), 0o640);
  symlinkSync("shared", join(dir, "link"));
  commit(dir, new Map([["link", { content: "ours" }]]));
  expect(contents(dir)).toEqual({ shared: "ours" });
  expect([readlinkSync(join(dir, "link")), statSync(join(dir, "shared")).mode & 0o777]).toEqual(["shared", 0o640]);
});
