import sharp from "sharp";
import { expect, it, vi } from "vitest";
import { instance } from "../instance";
import { inEngine, testEngine } from "../test/support/in-engine";
import { download } from "./download";
import { resize } from "./resize";
import { readSize } from "./sizes";

inEngine();

const grey = (width: number, height: number) => sharp({ create: { width, height, channels: 3, background: "grey" } });

it("refuses a progressive JPEG that takes too much memory, and resizes a plain one of that size", async () => {
  const jpeg = (progressive: boolean) =>
    grey(6000, 5000).jpeg({ progressive, chromaSubsampling: "4:4:4", optimiseCoding: false }).toBuffer();
  await expect(resize(await jpeg(true), 100, "webp")).rejects.toThrow("more than 150 MB");
  expect((await sharp(await resize(await jpeg(false), 100, "webp")).metadata()).width).toBe(100);
});

it("fetches no file while large ones wait to be resized", async () => {
  const large = Buffer.concat([await grey(8, 8).jpeg().toBuffer(), Buffer.alloc(5_000_000)]);
  const order: string[] = [];
  const fetch = async () => {
    order.push("fetched");
    return new Response("a file");
  };
  await testEngine({ fetch }).run(() =>
    Promise.all([
      resize(large, 4, "webp").then(() => order.push("resized")),
      download("https://cms.example.com/wp-content/uploads/a.jpg"),
    ]),
  );
  expect(order).toEqual(["resized", "fetched"]);
});

it.for([0, 40])("makes a size again whose file was cut to %i bytes", async (length) => {
  const copy = { hash: "a", base64: (await grey(64, 64).png().toBuffer()).toString("base64"), validators: {} };
  let saved: string | undefined;
  const set = vi.fn(async (_: string, text: string) => {
    saved = text;
  });
  const store = { ...instance().store, sizes: { get: async () => saved, set } };
  const afterRestart = () => testEngine({ store }).run(() => readSize({ url: "", copy, width: 32, format: "webp" }));
  const whole = await afterRestart();
  expect([await afterRestart(), set.mock.calls.length]).toEqual([whole, 1]);
  saved = saved?.slice(0, length);
  expect([await afterRestart(), set.mock.calls.length]).toEqual([whole, 2]);
});
