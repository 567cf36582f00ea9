// A picture that cannot be had is told to the team, but readers cannot fill the log with it.
import { expect, test } from "vitest";
import { CMS, simulate, sleep } from "./support/simulated";

const upload = (name: string) => `${CMS}/wp-content/uploads/2026/01/${name}.png`;
const optimised = (name: string) => `/_next/image?url=${encodeURIComponent(upload(name))}&w=96&q=75`;

const withUploads = (answer) =>
  simulate({ host: (request, wordpress) => (request.url.includes("/uploads/") ? answer() : wordpress(request)) });

test.for([
  ["is refused", () => new Response("No hotlinking", { status: 403 }), 503, /answered 403 .*Check that/],
  ["never comes", () => new Promise(() => {}), 503, /did not send a picture.*Check that/],
  ["is a web page", () => new Response("<h1>Maintenance</h1>"), 307, /cannot be resized.*no JPEG.*Upload it again/],
])("a picture that %s is logged once for its host, with its address", async ([, answer, status, line]) => {
  const blog = await withUploads(answer);
  for (const name of ["first", "second"]) expect((await blog.get(optimised(name))).status).toBe(status);
  expect(blog.logs).toEqual([expect.stringMatching(line)]);
  expect(blog.logs[0]).toContain(upload("first"));
});

test("a picture that is not there is no fault", async () => {
  const blog = await withUploads(() => new Response("Not found", { status: 404 }));
  expect([(await blog.get(optimised("junk"))).status, blog.logs]).toEqual([404, []]);
});

test("a Retry-After that only a post's comments met is logged once, when it costs a reader a picture", async () => {
  const refusal = () => new Response("Slow down", { status: 429, headers: { "retry-after": "60" } });
  const blog = await simulate({
    host: (request, wordpress) => (/comments.*post=/.test(request.url) ? sleep(500).then(refusal) : wordpress(request)),
  });
  expect((await blog.get("/blog/the-first-sentence")).status).toBe(200);
  for (const name of ["first", "second"]) expect((await blog.get(optimised(name))).status).toBe(503);
  expect(blog.logs.filter((line) => /answered 429.*Exempt the zone/.test(line))).toHaveLength(1);
});
