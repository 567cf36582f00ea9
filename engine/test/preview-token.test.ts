// A browser is never shown a page at an address that holds a preview's token, where the app's scripts would read it.
import { previewToken } from "@blogzone/testing/signatures";
import { expect, test, vi } from "vitest";
import { PLUGIN, simulate } from "./support/simulated";

vi.setConfig({ testTimeout: 60_000 });

const BROWSER = { accept: "text/html,*/*;q=0.8" };

async function open(tokenFor = (id: number) => previewToken(PLUGIN.secret, id)) {
  const blog = await simulate({ plugin: PLUGIN });
  const { id } = blog.site.addPost({ title: "Unfinished", status: "draft" });
  const [path, token] = [`/blog/preview/${id}`, tokenFor(id)];
  const first = await blog.get(`${path}?token=${encodeURIComponent(token)}`, { headers: BROWSER });
  const load = (cookie = first.headers["set-cookie"].split(";")[0]) =>
    blog.get(path, { headers: { ...BROWSER, cookie } });
  return { blog, path, token, first, load };
}

test("the token moves to a cookie of that one preview, which reloads until the token expires", async () => {
  const { blog, path, token, first, load } = await open();
  expect([first.status, first.text, first.headers.location]).toEqual([303, "", path]);
  expect(first.headers["set-cookie"].split("; ")).toEqual(expect.arrayContaining([`Path=${path}`, "HttpOnly"]));
  expect(first.headers["cache-control"]).toBe("private, no-store");
  for (const page of [await load(), await load()]) {
    expect(page.heading).toBe("Unfinished");
    expect(page.text + JSON.stringify(page.headers)).not.toContain(token.split(".")[2]);
  }
  expect((await load("")).status).toBe(401);
  await blog.wait(700);
  expect((await load()).heading).toMatch(/expired/);
});

test.for([
  ["another post's", (id: number) => previewToken(PLUGIN.secret, id + 1)],
  ["a mangled", () => "a; Path=/\r\né"],
])("%s token leaves the address too, before it is refused", async ([, tokenFor]) => {
  const { path, first, load } = await open(tokenFor);
  expect([first.headers.location, first.headers["set-cookie"].match(/Path=/g)]).toEqual([path, ["Path="]]);
  expect((await load()).status).toBe(403);
});
