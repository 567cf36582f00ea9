import { expect, test } from "vitest";
import { interleave, median } from "./bench";
import { roundTrips } from "./rows/cold";
import { toMarkdown } from "./table";

test("a verdict says by how much a target is missed, and a figure that is no number never meets one", () => {
  const row = (value, target) =>
    toMarkdown([{ measure: "m", measured: "x", value, unit: "KB", target }]).split("\n")[2];
  expect(row(20, { atMost: 20 })).toBe("| m | x | 20 KB | at most 20 KB | met |");
  expect(row(21.5, { atMost: 20 })).toContain("**missed** by 1.5 KB");
  expect(row(0.7, { atLeast: 0.8 })).toContain("**missed** by 0.1 KB");
  expect(row(Number.NaN, { atLeast: 1 })).toContain("**missed**");
});

test("contenders take turns, and get their median", async () => {
  let clock = 0;
  const tick = async () => ++clock;
  expect(await interleave(3, { a: tick, b: tick })).toEqual({ a: 4, b: 3 });
  expect(median([10, 1, 2, 4])).toBe(3);
});

test("requests that overlap are one round trip", () => {
  const trips = (...spans) => roundTrips(spans.map(([startedAt, endedAt]) => ({ startedAt, endedAt })));
  expect(trips([1, 200], [5, 210])).toBe(1);
  expect(trips([1, 700], [5, 210], [215, 420], [216, 430], [425, 630])).toBe(3);
});
