import { expect, it, vi } from "vitest";
import { ownCache } from "../cache/own-cache";
import { recentReply, replyKeeper } from "./recent-replies";

vi.stubEnv("WP_BASE_URL", "https://cms.example.com");
vi.spyOn(performance, "now").mockReturnValue(1);

const reply = (headers = {}) => ({
  status: 200,
  headers: { etag: '"a"', "x-nextjs-cache": "HIT", ...headers },
  body: Buffer.from("page"),
});

it("keeps a cached public page until a webhook", () => {
  replyKeeper("/a")(reply());
  expect(recentReply("/a")).toEqual(reply());
  ownCache.expiries++;
  expect(recentReply("/a")).toBeUndefined();
});

it("keeps no reply that was asked for before a webhook", () => {
  const keep = replyKeeper("/b");
  ownCache.expiries++;
  keep(reply());
  expect(recentReply("/b")).toBeUndefined();
});

it.each([{ etag: undefined }, { "x-nextjs-cache": "STALE" }])("keeps no private or stale reply: %j", (headers) => {
  replyKeeper("/c")(reply(headers));
  expect(recentReply("/c")).toBeUndefined();
});
