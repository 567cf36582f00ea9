import { expect, onTestFinished, test, vi } from "vitest";
import { chooseStages } from "./checks";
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
  expect(atEnd).toMatch(/^\[test\] How first failed:\nline 121\n.*\nline 200\n.*\(exit code 1\)\.\n/s);
  expect(atEnd).toMatch(/\n\[test\] Times: first \d+ s, second \d+ s\.$/);
});

test("work that runs side by side ends together, and each failure is reported", async () => {
  const quick = Promise.reject(new Error("quick"));
  const slow = new Promise<void>((_, reject) => setImmediate(reject, new Error("slow")));
  await expect(sideBySide([quick, Promise.resolve(), slow])).rejects.toThrow("quick\nslow");
  await expect(sideBySide([Promise.resolve()])).resolves.toBeUndefined();
});

test.for([
  [[], "lint types unit http build", "git curl"],
  [["unit", "lint"], "lint unit", "git"],
  [["--all", "redis"], "redis", "redis-server"],
])("npm test -- %j runs %s, and needs only %s", ([args, names, programs]) => {
  const stages = chooseStages(args);
  expect(stages.map(([name]) => name).join(" ")).toBe(names);
  expect([...new Set(stages.flatMap(([, { needs = [] }]) => needs))].join(" ")).toBe(programs);
});

test("--all runs every stage but the one for before a release", () => {
  expect(
    chooseStages(["--all"])
      .map(([name]) => name)
      .join(" "),
  ).toBe("lint types unit http build shell integration php nginx redis next vercel browser journeys");
});

test("an unknown stage is refused, with the names of the stages", () => {
  expect(() => chooseStages(["lnit"])).toThrow(/^There is no stage "lnit"\. The stages are: lint, types, /);
});
