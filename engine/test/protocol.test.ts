// A zone and a plugin of different releases.
import { expect, test } from "vitest";
import { PLUGIN, simulate } from "./support/simulated";

const OLDER = { ...PLUGIN, version: "0.2.0" };

/** A host whose REST replies have one text in place of another. */
const rewriting = (from: string, to: string) => async (request, wordpress) => {
  const reply = await wordpress(request);
  return request.url.includes("wp-json") ? new Response((await reply.text()).replace(from, to), reply) : reply;
};

test.for([
  ["fits", { plugin: PLUGIN }, true, []],
  ["is older", { plugin: OLDER }, false, [expect.stringMatching(/0\.2\.0 is older .* Update the plugin\.$/)]],
  [
    "is newer",
    { plugin: PLUGIN, host: rewriting('"protocol":2', '"protocol":3') },
    false,
    [expect.stringMatching(/is newer .* Update the blog/)],
  ],
])("with a plugin that %s, posts are served and health says what to update", async ([, options, plugin, warnings]) => {
  const blog = await simulate(options);
  blog.site.addPost({ title: "Open", content: "<p>For everyone.</p>" });
  expect((await blog.get("/blog/open")).content).toBe("For everyone.");
  const { json } = await blog.get("/blog/api/health");
  expect(json).toMatchObject({ status: "ok", protocol: 2, wordpress: { plugin }, warnings });
});

const credentials = { username: "zone", password: "abcd efgh" };
const login = { WP_USERNAME: credentials.username, WP_APPLICATION_PASSWORD: credentials.password };

test.for([
  ["an open", {}],
  ["a closed", { credentials, env: login }],
])("with an older plugin and %s REST API, what a page keeps for members stays off the blog", async ([, options]) => {
  const withPaywall = rewriting('"namespaces":[', '"namespaces":["acme-paywall/v1",');
  const host = (request, wordpress) =>
    request.url.includes("wp-json")
      ? withPaywall(request, wordpress)
      : new Response(
          `<html><body><p>${request.url.includes("/open/") ? "For everyone." : "Log in."}</p></body></html>`,
        );
  const blog = await simulate({ plugin: OLDER, host, ...options });
  blog.site.addPost({ title: "Recipe", content: "<p>Add a quince.</p>" });
  blog.site.addPost({ title: "Open", content: "<p>For everyone.</p>" });
  for (const path of ["/recipe", "", "/feed.xml"]) {
    const reply = await blog.get(`/blog${path}`);
    expect([path, reply.status, reply.text.includes("quince")]).toEqual([path, 200, false]);
  }
  expect((await blog.get("/blog/open")).content).toBe("For everyone.");
});
