import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { blogzone, contents, folder, read, repository, shell } from "../../test/harness";
import { serve } from "../../test/http";

const SOUND = {
  siteUrl: "https://example.com",
  webhook: "on",
  wordpress: { ok: true, plugin: true },
  cache: { ok: true },
  warnings: [],
};
const COMMIT = "git init && git add -A && git -c user.name=Test -c user.email=test@example.com commit -m All";

const adopted = () =>
  folder({
    "vercel.json": read(repository, "vercel.json"),
    "blog/blogzone.config.ts": "export default {};",
    "blog/blogzone-1.0.0.tgz": "",
    "spa/index.html": "",
  });

/** A site that is linked and committed, with a zone that answers so. */
async function linked({ status = 200, headers = {}, ...health } = {}) {
  const zone = await serve((_, response) => {
    response.writeHead(status, headers).end(status === 200 ? JSON.stringify({ ...SOUND, ...health }) : "<html>");
  });
  onTestFinished(() => zone.server.listening && zone.close());
  const dir = adopted();
  await blogzone(dir, "link", zone.url, "--site", "example.com");
  await shell(dir, "sh", "-c", COMMIT);
  return { dir, zone };
}

async function check(dir) {
  const { code, output } = await blogzone(dir, "check");
  return { code, output, open: output.match(/(?<=^(TO DO|LATER) +)\S+/gm) ?? [] };
}

test("after adopt, it lists each step in order, and changes nothing", async () => {
  const dir = adopted();
  const before = contents(dir);
  const { code, output, open } = await check(dir);
  expect([code, open, contents(dir)]).toEqual([1, ["zone", "domain", "git"], before]);
  expect(output).toMatch(
    /1\. Deploy blog\/.*2\. .*link --site.*3\. Run git init.*4\. Deploy the app.*5\. In WordPress/s,
  );
});

test.each([
  [{}, 0, [], /1\. Deploy the app/],
  [{ wordpress: { ok: true, plugin: false } }, 0, ["plugin"], /2\. Run .* plugin:zip/],
  [{ siteUrl: "https://www.example.com" }, 1, ["site-url"], /not on example.com/],
  [{ webhook: "off" }, 1, ["secret"], /BLOG_SECRET is not set/],
  [
    { wordpress: { ok: false, plugin: false, cause: "Down\x1b[2J", fix: "Start it." } },
    1,
    ["wordpress"],
    /Down\?.*1\. Start it/s,
  ],
  [{ cache: { ok: false }, warnings: ["Check REDIS_URL."] }, 1, ["zone"], /1\. Check REDIS_URL/],
  [{ headers: { "x-robots-tag": "noindex" } }, 1, ["indexing"], /unset BLOG_NOINDEX/],
  [{ status: 401 }, 1, ["zone"], /Deployment Protection/],
  [{ status: 404 }, 1, ["zone"], /Root Directory/],
])("a zone with %j exits with %i, and leaves %j", async (zone, code, open, output) => {
  expect(await check((await linked(zone)).dir)).toEqual({ code, open, output: expect.stringMatching(output) });
});

test("a zone that is down is named", async () => {
  const { dir, zone } = await linked();
  await zone.close();
  expect(await check(dir)).toMatchObject({ code: 1, output: expect.stringContaining(`no answer from ${zone.url}`) });
});

test.each([
  ["netlify.toml", "", ["rules"], /out of date: netlify.toml, blog\/blogzone.config.ts/],
  ["spa/public/robots.txt", "User-agent: *\n", ["domain"], /does not name the blog's sitemap/],
  [".env", "BLOG_SECRET=a", ["git"], /git takes .env/],
])("with %s as %j, it leaves %j", async (name, text, open, output) => {
  const { dir } = await linked();
  writeFileSync(join(dir, name), text);
  await shell(dir, "sh", "-c", COMMIT);
  expect(await check(dir)).toEqual({ code: 1, open, output: expect.stringMatching(output) });
});

test("a host must get the package, and every edit", async () => {
  const { dir } = await linked();
  appendFileSync(join(dir, "vercel.json"), "\n");
  expect((await check(dir)).output).toContain("not committed: vercel.json");
  await shell(dir, "sh", "-c", "git rm --cached blog/*.tgz && echo '*.tgz' > .gitignore");
  expect((await check(dir)).output).toContain("git add --force blog/blogzone-1.0.0.tgz");
});
