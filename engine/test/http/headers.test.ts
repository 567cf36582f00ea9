import { expect } from "vitest";
import { sharedBlog, test } from "../support/instance-blog";
import { ARTICLE } from "../support/sites";

const blog = sharedBlog();

test.for(["/blog", "/blog/page/2", "/blog/tag/habits", "/blog/about", ARTICLE])("%s is a public page", async (path) => {
  for (const { headers } of [await blog.page(path), await blog.page(path)]) {
    expect(headers["cache-control"]).toBe("public, max-age=0, s-maxage=60");
    expect(headers["x-robots-tag"]).toBe("index, follow");
    expect(headers["set-cookie"]).toBeUndefined();
  }
});

test.for([
  ["/blog/sitemap.xml", /^(application|text)\/xml/],
  ["/blog/feed.xml", /^application\/rss\+xml/],
])("%s is kept longer", async ([path, type]) => {
  const { headers } = await blog.page(path);
  expect(headers["cache-control"]).toBe("public, s-maxage=300");
  expect(headers["content-type"]).toMatch(type);
});

test.for(["/blog", ARTICLE, "/blog?s=cache", "/blog/nothing"])("%s has the security headers", async (path) => {
  const { headers } = await blog.get(path);
  for (const directive of ["default-src 'self'", "object-src 'none'", "base-uri", "frame-ancestors", "form-action"]) {
    expect(headers["content-security-policy"]).toContain(directive);
  }
  expect(headers["content-security-policy"]).not.toContain("unsafe-eval");
  expect(headers["x-content-type-options"]).toBe("nosniff");
  expect(headers["referrer-policy"]).toBe("strict-origin-when-cross-origin");
  expect(headers["x-powered-by"]).toBeUndefined();
});

test("an unchanged page answers 304", async () => {
  const { headers } = await blog.page(ARTICLE);
  const unchanged = await blog.get(ARTICLE, { "if-none-match": headers.etag });
  expect([unchanged.status, unchanged.headers["cache-control"]]).toEqual([304, headers["cache-control"]]);
  await blog.page("/blog", { "if-none-match": headers.etag });
});

test("a signed-in visitor gets the same cacheable page", async () => {
  const [visitor, member] = [await blog.page(ARTICLE), await blog.page(ARTICLE, { cookie: "signed_in=1" })];
  expect([member.text, member.headers["cache-control"]]).toEqual([visitor.text, visitor.headers["cache-control"]]);
  expect(member.headers.vary ?? "").not.toMatch(/cookie/i);
});

test.for([
  ["DELETE", ARTICLE, "GET, HEAD"],
  ["OPTIONS", ARTICLE, "GET, HEAD"],
  ["POST", "/blog/feed.xml", "GET, HEAD"],
  ["GET", "/blog/api/revalidate", "POST"],
  ["PUT", "/blog/api/comments", "GET, HEAD, POST"],
])("%s %s is a 405", async ([method, path, allow]) => {
  const { status, headers } = await blog.send(path, { method });
  expect([status, headers.allow, headers["cache-control"]]).toEqual([405, allow, "no-store"]);
});
