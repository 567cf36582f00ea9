import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { DiskStore } from "./disk";

it("stays within its size, counting what an earlier run left", async () => {
  const folder = await mkdtemp(join(tmpdir(), "blogzone-disk-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const page = "x".repeat(10_000);
  const earlier = new DiskStore(folder, 30_000);
  for (const key of ["a", "b", "c"]) await earlier.write(key, page);

  const later = new DiskStore(folder, 30_000);
  expect(await later.read("a")).toBe(page);
  for (const key of ["d", "e", "../f"]) await later.write(key, page);
  await expect.poll(async () => (await readdir(folder)).length, { timeout: 10_000 }).toBe(3);
  expect(await later.read("a")).toBeUndefined();
  expect(await later.read("../f")).toBe(page);
});
