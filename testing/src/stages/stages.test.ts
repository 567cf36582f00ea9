import { expect, onTestFinished, test, vi } from "vitest";
import { runCheck, runStages, sideBySide } from "./stages";

const script = (code) => () => runCheck([process.execPath, "--eval", code], ".");

test("a failed stage stops no other, and its last lines are repeated at the end", async () => {
  const printed = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());

  const run = runStages([
    ["first", script("for (let n = 1; n <= 200; n++) console.error('line', n); process.exitCode = 1")],
    ["second", script("console.log('all is well')")],
  ]);
  await expect(run).rejects.toThrow("Failed: first. To run again: npm test -- first");

  const [during, atEnd] = printed.mock.calls.join("\n").split(/Passed: second.*\n/);
  expect(during).toMatch(/\nline 1\n.*\nline 200\n\[test\] Failed: first .*\nall is well\n/s);
  expect(atEnd).toMatch(/^\[test\] How first failed:\nline 121\n.*\nline 200\n.*\(exit code 1\)\.$/s);
});

test("work that runs side by side ends together, and each failure is reported", async () => {
  const fail = (reason, ms) => new Promise((_, reject) => setTimeout(reject, ms, new Error(reason)));
  await expect(sideBySide([fail("quick", 0), Promise.resolve(), fail("slow", 20)])).rejects.toThrow("quick\nslow");
  await expect(sideBySide([Promise.resolve()])).resolves.toBeUndefined();
});
