import { createSocket } from "node:dgram";
import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../test/http";
import { checkPort, freePort } from "./ports";

/** Linux's; those of macOS and Windows begin higher. */
const FIRST_GIVEN_BY_THE_SYSTEM = 32_768;

test("a port that is yet to be used is none that the system gives to others", async () => {
  const ports = await Promise.all(Array.from({ length: 20 }, () => [freePort(), checkPort(0, "127.0.0.1")]).flat());
  expect(ports.filter((port) => port < 1024 || port >= FIRST_GIVEN_BY_THE_SYSTEM)).toEqual([]);
});

test("a port is given once, and no other process can reserve it", async () => {
  const random = vi.spyOn(Math, "random");
  onTestFinished(() => random.mockRestore());
  const first = await freePort();
  random.mockReturnValueOnce(random.mock.results.at(-1).value);
  expect(await freePort()).not.toBe(first);

  const other = createSocket("udp4").bind(first, "127.0.0.1");
  onTestFinished(() => void other.close());
  await expect(once(other, "listening")).rejects.toThrow("EADDRINUSE");
});

test("the preferred port is kept unless it is in use", async () => {
  const port = await freePort();
  expect(await freePort(port)).toBe(port);
  onTestFinished((await serve(() => {}, port)).close);
  expect(await freePort(port)).not.toBe(port);
});
