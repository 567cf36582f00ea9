import { expect, it } from "vitest";
import { parseSiteConfig } from "./parse-site";
import { compileRedirects } from "./redirects";

it.each([
  [{ "/old": "/new" }, /^redirects in blogzone.config.ts is not a list/],
  [[{ source: "/old", from: "/a", to: "/b" }], /^redirects\[0\] in .* unknown key "source". The keys are: from, to/],
  [[{ from: "/old" }], /^redirects\[0\].to in .* Write it like "\/new"/],
  [[{ from: "/a", to: "/b", permanent: 301 }], /^redirects\[0\].permanent in .* true or false/],
  [[{ from: "https://blog.example.com/old", to: "/new" }], /from in .* names a host/],
  [[{ from: "^/old/(.*)$", to: "/new" }], /from in .* Write it like "\/old", "\/guides\/:slug"/],
  [[{ from: "/100%ff", to: "/new" }], /from in .* is not a path or a pattern/],
  [[{ from: "/old#part", to: "/new" }], /from in .* has a #/],
  [[{ from: "/old/:slug", to: "/new/:name" }], /to in .* uses :name, which from does not name/],
  [[{ from: "/old/(.*)", to: "/new/$1" }], /to in .* uses \$1/],
  [[{ from: "/go/:site", to: "https://:site/" }], /to in .* parameter in its host/],
  [[{ from: "/go/:rest*", to: "https://docs.example.com:rest*" }], /to in .* parameter in its host/],
  [[{ from: "/a", to: "//other.example" }], /to in .* not a path or a web address/],
  [[{ from: "/a", to: "javascript:alert(1)" }], /to in .* not a path or a web address/],
  [[{ from: "a/", to: "/a" }], /to in .* is the same as from/],
])("refuses the redirects %j", (redirects, message) => expect(() => parseSiteConfig({ redirects })).toThrow(message));

it("takes rules as people write them", () => {
  const redirects = [
    { from: "old/", to: "new" },
    { from: "/caf%C3%A9/:slug?", to: "http://localhost:8080/:slug?a=1#top" },
    { from: "/docs/*", to: "/help/*", permanent: false },
  ];
  expect(parseSiteConfig({ redirects })).toEqual({ redirects });
});

it("keeps a reader on the site where the first parameter is empty", () => {
  const redirect = compileRedirects([{ from: "/go/:section(\\d+)?/:page", to: "/:section/:page" }], "/blog");
  expect(redirect(["go", "other.example"], new URLSearchParams())?.to).toBe("/other.example");
});
