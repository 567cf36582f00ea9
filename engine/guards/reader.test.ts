import { expect, it } from "vitest";
import { inEngine, testEngine } from "../test/support/in-engine";
import { doubtAboutReader, isSameOrigin, rateKey, readerAddress } from "./reader";

inEngine();

it("believes only the nearest proxy about the reader's address", () => {
  const address = (headers) => readerAddress(new Headers(headers), "cf-connecting-ip");
  expect(address({ "x-forwarded-for": "192.0.2.1, ::ffff:192.0.2.2" })).toBe("192.0.2.2");
  expect(address({ "x-forwarded-for": "someone" })).toBe("0.0.0.0");
  expect(address({ "x-forwarded-for": "192.0.2.1", "cf-connecting-ip": "192.0.2.3" })).toBe("192.0.2.3");
});

it("takes the header that the configuration names", async () => {
  await testEngine({ config: { readerHeader: "X-Nf-Client-Connection-Ip" } }).run(() => {
    const headers = new Headers({ "x-forwarded-for": "198.51.100.1" });
    expect(doubtAboutReader(headers)).toMatch(/does not come.*readerHeader/);
    headers.set("x-nf-client-connection-ip", "192.0.2.3");
    expect(readerAddress(headers)).toBe("192.0.2.3");
  });
});

it("counts an IPv6 network as one reader", () => {
  expect(rateKey("2001:db8::1")).toBe(rateKey("2001:0db8:0:0:ffff::2"));
  expect(rateKey("2001:db8::1")).not.toBe(rateKey("2001:db8:0:1::1"));
});

it.each([
  [{ origin: "https://example.com" }, true],
  [{ origin: "https://staging.example.com", "sec-fetch-site": "same-origin" }, true],
  [{ referer: "https://example.com/blog/a" }, true],
  [{ origin: "https://example.com.example.org" }, false],
  [{ origin: "null", "sec-fetch-site": "cross-site" }, false],
  [{ origin: "https://other.example.com", "sec-fetch-site": "same-site", referer: "https://example.com/" }, false],
  [{}, false],
])("takes a form with %j: %s", (headers, taken) => {
  expect(isSameOrigin(new Headers(headers), "https://example.com")).toBe(taken);
});
