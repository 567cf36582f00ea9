import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { directoryOf } from "../test/fronts";
import { readRouting } from "./rules";

function read(config) {
  const { dir, remove } = directoryOf({ "vercel.json": typeof config === "string" ? config : JSON.stringify(config) });
  onTestFinished(remove);
  return readRouting(join(dir, "vercel.json"));
}

test("finds the zone's origin in a file saved with a BOM, CRLF and a comment", () => {
  const text =
    '\uFEFF{ // ours\r\n"rewrites": [{ "source": "/blog/:p*", "destination": "https://z.example:8443/blog/:p*" }]}';
  expect(read(text).zoneOrigin).toBe("https://z.example:8443");
});

test.each([
  ["{ rewrites", /vercel\.json: .*JSON/],
  [{ routes: [] }, /"routes" is not supported/],
  [{ trailingSlash: true }, /would loop with the blog/],
  [{ rewrites: [{ source: "/a", destination: "/:b" }] }, /Rewrite at index 0 has segment ":b"/],
  [{ rewrites: [{ source: "/(.*)", destination: "https://$1.example/" }] }, /must name its host in full/],
  [{ rewrites: [{ source: "/a", destination: "/b", statusCode: 404 }] }, /only Vercel runs/],
  [{ redirects: [{ source: "/a", destination: "/b", has: [{ type: "query", key: "n", value: { gt: 1 } }] }] }, /"gt"/],
])("refuses %j", (config, message) => {
  expect(() => read(config)).toThrow(message);
});

test.each([
  [[{ type: "COOKIE", key: "a" }], 'has the type "COOKIE". Write "cookie".'],
  [[{ type: "headers", key: "a" }], 'has the type "headers". Write "header".'],
  [[{ type: "ip" }], 'has the type "ip". Write "host" or "header" or "cookie" or "query".'],
  [[{ type: "query", name: "a" }], 'names no query. Give its name as "key".'],
  [{ type: "cookie", key: "a" }, "is not a list. Put its condition in [ ]."],
])("names the rule and the fix for the condition %j", (missing, fault) => {
  const redirects = [{ source: "/a", destination: "/b", missing }];
  expect(() => read({ redirects })).toThrow(`in "redirects", "missing" of the rule for /a ${fault}`);
});
