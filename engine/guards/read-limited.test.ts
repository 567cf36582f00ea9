import { expect, it } from "vitest";
import { readLimited } from "./read-limited";

const reply = (length: string) =>
  new Response(ReadableStream.from(["one ", "two ", "three"].map((word) => Buffer.from(word))), {
    headers: { "content-length": length },
  });

it.for(["13", "5", "20", "99999999999", "-1", ""])("reads what comes, where Content-Length says %j", async (length) => {
  expect([await readLimited(reply(length), 20), await readLimited(reply(length), 12)]).toEqual([
    "one two three",
    undefined,
  ]);
});
