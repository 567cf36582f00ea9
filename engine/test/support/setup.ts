// Runs before each file of the HTTP suite: the time is always the same, and nothing reaches a real network.
import { afterAll, vi } from "vitest";

vi.useFakeTimers({
  toFake: ["setTimeout", "clearTimeout", "Date", "performance"],
  now: new Date("2026-09-01T12:00:00Z"),
});
vi.stubGlobal("fetch", async (url: unknown) => {
  throw new Error(`A test asked the real network for ${url}.`);
});

afterAll(() => {
  vi.useRealTimers().unstubAllGlobals().restoreAllMocks();
});
