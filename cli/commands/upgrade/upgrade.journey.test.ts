import { expect, test } from "vitest";
import { blogzone, folder, serve, shell } from "../../test/harness";
import { branded, createdSite } from "./harness";

test("a branded site from release 1's create is upgraded, keeps its look, and passes verify.sh", async () => {
  const dir = folder({ ...branded(createdSite()), ".env": `BLOG_SECRET=${"s".repeat(40)}\n` });
  expect(await blogzone(dir, "upgrade")).toEqual({ code: 0, output: expect.stringContaining("Upgraded") });
  // Sample posts spare the download of PHP and WordPress.
  const { url } = await serve(dir, "start", "--", "--mock");
  const get = async (path) => (await fetch(url + path)).text();

  const { checks } = JSON.parse(await shell(dir, "scripts/verify.sh", url, "--json"));
  expect(checks.filter(({ status }) => status !== "pass").map(({ name }) => name)).toEqual(["placeholder"]);
  expect(await get("/")).toContain("Nordlicht");
  const page = await get("/blog/no-such-post");
  for (const words of ["Nordlicht", "Preise", "Anmelden", "Nicht gefunden"]) expect(page).toContain(words);
  const css = await get(/[^"]+\.css(?=")/.exec(page)[0]);
  for (const value of [/accent: ?#0b5fa5/, /measure: ?46rem/, /radius: ?0?\.125rem/]) expect(css).toMatch(value);
  const font = await fetch(url + /as="font" href="([^"]+)/.exec(page)[1]);
  expect([font.status, font.headers.get("content-type")]).toEqual([200, "font/woff2"]);
});
