import { startWordPress } from "@blogzone/testing/wordpress";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { blogzone, folder } from "../harness";

vi.setConfig({ testTimeout: 60_000 });

const credentials = { username: "editor", password: "abcd efgh ijkl mnop" };
const login = (password = credentials.password) => `WP_USERNAME=editor\r\nWP_APPLICATION_PASSWORD="${password}"\r\n`;

beforeEach(() => {
  for (const name of [
    "WP_BASE_URL",
    "WP_USERNAME",
    "WP_APPLICATION_PASSWORD",
    "PUBLIC_SITE_URL",
    "BLOGZONE_ENV_FILE",
  ]) {
    vi.stubEnv(name, undefined);
  }
});

async function start(options = {}) {
  const wordpress = await startWordPress(options);
  onTestFinished(wordpress.close);
  return wordpress;
}
const doctor = (env, ...args) => blogzone(folder({ ".env": env, ".git": "" }), "doctor", ...args);
const sentCredentials = (wordpress) => wordpress.requests.log.filter(({ headers }) => headers.authorization);

test("passes a closed site with Yoast and the plugin, from a Windows .env alone", async () => {
  const plugin = { secret: "secret", siteUrl: "https://example.com" };
  const { url } = await start({ credentials, plugin, yoast: true, subdirectory: "/cms" });
  const env = `\uFEFFWP_BASE_URL=${url}/wp-admin/\r\n${login()}`;
  const { code, output } = await doctor(env);
  expect(output.match(/^\w+ +\w+/gm)).toEqual(
    ["rest", "posts", "permalinks", "yoast", "indexing", "plugin", "credentials"].map((name) => `PASS  ${name}`),
  );
  expect(code).toBe(0);
  expect((await doctor(`${env}PUBLIC_SITE_URL=other.example`)).output).toMatch(
    /WARN +plugin .* https:\/\/other.example/,
  );
});

test.each([
  ["down", 3, /FAIL +connection .*ECONNREFUSED.*\n +Fix: Check the address/],
  ["hang", 3, /nothing within 1 s/],
  ["500", 1, /answers 500\n +Fix: Read its PHP error log/],
  ["429", 1, /Fix: Exempt the zone from its rate limit/],
  ["401", 1, /FAIL +credentials .*\n +Fix: Make an application password/],
  ["403", 1, /firewall/],
  ["404", 1, /no REST API here/],
  ["html", 1, /web page .*\n +Fix: .*maintenance mode/],
  ["half-json", 1, /cut short/],
  ["bom", 0, /WARN +rest +a byte order mark/],
  ["php-notice", 0, /Fix: Set WP_DEBUG_DISPLAY/],
  ["no-totals", 0, /PASS +posts +posts can be read\n/],
])("a WordPress with the fault %s: exit code %i", async (fault, code, advice) => {
  const wordpress = await start();
  await wordpress.fault(fault);
  const result = await doctor("", wordpress.url, "--timeout", fault === "hang" ? "1" : "30");
  expect(result).toEqual({ code, output: expect.stringMatching(advice) });
});

const forAll = (seo) => (site) => {
  for (const post of site.posts) post.seo = seo;
};

test.each([
  [{}, forAll({ noindex: true }), 1, /FAIL +indexing .*leaves out 16 of the 16 .*noindex\n +Fix: In Yoast's settings/],
  [{ staging: true }, forAll({ canonical: "https://other.example/" }), 1, /FAIL +indexing .*canonical URL of another/],
  [{ discouragesSearch: true }, () => {}, 0, /WARN +indexing +WordPress discourages/],
  [{ staging: true }, () => {}, 0, /WARN +indexing .*\n +Fix: .*WP_ENVIRONMENT_TYPE/],
  [{ yoastHome: "https://old.example.org" }, () => {}, 0, /WARN +indexing .*https:\/\/old.example.org/],
  [{}, (site) => Object.assign(site.post("read-it-aloud").seo, { noindex: true }), 0, /PASS +indexing +15 of the 16/],
])("says whether Yoast hides the posts: %o, case %#", async (options, change, code, advice) => {
  const { url, site } = await start(options);
  change(site);
  expect(await doctor("", url)).toEqual({ code, output: expect.stringMatching(advice) });
  expect(site.phpErrors).toEqual([]);
});

test("does not take a closed route of Yoast's for a closed site", async () => {
  const wordpress = await start({ discouragesSearch: true });
  await wordpress.fault("401", /get_head/);
  expect((await doctor("", wordpress.url)).output).toMatch(
    /FAIL +indexing .*reach yoast\/v1\/get_head.*SKIP +credentials/s,
  );
});

test("warns of what the zone can do without", async () => {
  const { url } = await start({ yoast: false, permalinks: "plain" });
  const { code, output } = await doctor("", url);
  expect(output.match(/^WARN +\w+/gm)).toEqual(["WARN  permalinks", "WARN  yoast", "WARN  plugin"]);
  expect(code).toBe(0);
});

test("fails wrong credentials without printing them", async () => {
  const { url } = await start({ credentials });
  const { code, output } = await doctor(login("wrong password"), url);
  expect(code).toBe(1);
  expect(output).toMatch(/FAIL +credentials +WordPress refuses them/);
  expect(output).not.toContain("wrong password");
  expect(await doctor("", url.replace("//", "//editor:hunter2@"))).toEqual({
    code: 2,
    output: expect.not.stringContaining("hunter2"),
  });
});

test("does not send credentials on through a redirect to another host", async () => {
  const wordpress = await start({ credentials, canonicalHost: "localhost" });
  expect((await doctor(login(), wordpress.url)).output).toMatch(/not sent on to http:\/\/localhost/);
  expect(new Set(sentCredentials(wordpress).map(({ headers }) => headers.host))).toEqual(
    new Set([new URL(wordpress.url).host]),
  );
});

test("does not send one WordPress's credentials to another", async () => {
  const [own, other] = [await start({ credentials }), await start({ credentials })];
  expect((await doctor(`WP_BASE_URL=${own.url}\n${login()}`, other.url)).output).toContain("so they are not used");
  expect(other.requests.count).toBeGreaterThan(0);
  expect(sentCredentials(other)).toEqual([]);
});
