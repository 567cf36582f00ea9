import { mkdir, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { DiskBackend } from "./disk";

inEngine();

async function newFolder() {
  const folder = await mkdtemp(join(tmpdir(), "blogzone-disk-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

it("stays within its size, counting what an earlier run left, and never evicts what was swapped in", async () => {
  const folder = await newFolder();
  const page = "x".repeat(10_000);
  const earlier = new DiskBackend(folder, 30_000);
  await earlier.swap("history", undefined, page);
  for (const key of ["a", "b", "c"]) await earlier.set(key, page);

  const later = new DiskBackend(folder, 30_000);
  expect(await later.get("a")).toBe(page);
  for (const key of ["d", "e", "../f"]) await later.set(key, page);
  await expect.poll(async () => (await readdir(join(folder, "entries"))).length, { timeout: 10_000 }).toBe(3);
  expect(await later.get("a")).toBeUndefined();
  expect([await later.get("../f"), await later.get("history")]).toEqual([page, page]);
});

it("logs once that it cannot write, and tells of it until it can", async () => {
  const folder = await newFolder();
  await mkdir(join(folder, "kept"));
  await writeFile(join(folder, "entries"), "a file in the folder's place");
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const disk = new DiskBackend(folder, 30_000);
  for (const key of ["a", "b"]) await expect(disk.set(key, "text")).rejects.toThrow();
  expect(warn.mock.calls).toEqual([[expect.stringContaining("BLOGZONE_DATA_DIR")]]);
  await disk.swap("history", undefined, "text");
  expect(disk.failure).toMatch(/^The data directory cannot be written \(EEXIST\)\. Make BLOGZONE_DATA_DIR/);
  await rm(join(folder, "entries"));
  await disk.set("a", "text");
  expect(disk.failure).toBeUndefined();
});
