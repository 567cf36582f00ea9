import { homedir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { directoryOf } from "../test/fronts";
import { readLayout } from "./layout";
import { readSettings } from "./settings";

function projectWith(files) {
  const { dir, remove } = directoryOf(files);
  onTestFinished(remove);
  return dir;
}

const read = (envFile, environment = {}) => readSettings(projectWith({ ".env": envFile }), environment);

test("has defaults", () => {
  const root = projectWith({});
  expect(readSettings(root, {})).toEqual({ port: 3000, host: "127.0.0.1", dataDir: join(root, ".blogzone"), env: {} });
});

const CLEAN = "PORT=4000\nWP_BASE_URL=https://cms.example.com\nWP_APPLICATION_PASSWORD=abcd efgh\nBLOG_SECRET=a#b=$c\n";
const utf16 = Buffer.from(`\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le");

test.each(
  Object.entries({
    clean: CLEAN,
    "BOM and CRLF": `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`,
    "UTF-16LE": utf16,
    "UTF-16BE": Buffer.from(utf16).swap16(),
    spaces: CLEAN.replace(/^(\w+)=(.*)$/gm, "  $1 = $2  "),
    quotes: CLEAN.replace(/=(.*)$/gm, '="$1"'),
    comments: `# PORT=1\n\n${CLEAN.replaceAll("\n", " # why\n")}`,
    export: CLEAN.replace(/^(?=\w)/gm, "export "),
    set: CLEAN.replace(/^(?=\w)/gm, "set "),
    PowerShell: CLEAN.replace(/^(\w+)=(.*)$/gm, "$$env:$1 = '$2'"),
  }),
)("reads a .env with %s", (_, text) => {
  expect(read(text)).toMatchObject({
    port: 4000,
    wordpressUrl: "https://cms.example.com",
    secret: "a#b=$c",
    env: { WP_APPLICATION_PASSWORD: "abcd efgh" },
  });
});

test("reads ~ in BLOGZONE_DATA_DIR as a shell would", () => {
  expect(read("BLOGZONE_DATA_DIR=~/blog").dataDir).toBe(join(homedir(), "blog"));
});

test("lets the environment override the file, or blank it", () => {
  expect(read(CLEAN, { PORT: ' "5000" ', WP_BASE_URL: "" })).toMatchObject({ port: 5000, wordpressUrl: undefined });
});

test.each([
  ["Example.com", "https://example.com"],
  ["“https://example.com/blog/”", "https://example.com"],
  ["192.168.1.5:3000", "http://192.168.1.5:3000"],
  ["localhost:4000/", "http://localhost:4000"],
])("reads PUBLIC_SITE_URL=%s", (text, origin) => {
  expect(read("", { PUBLIC_SITE_URL: text }).publicSiteUrl).toBe(origin);
});

test.each([
  ["PORT", "abc"],
  ["PORT", "65536"],
  ["PUBLIC_SITE_URL", "https://example.com/app"],
  ["PUBLIC_SITE_URL", "ftp://example.com"],
  ["PUBLIC_SITE_URL", "not a url"],
])("names %s when it is %s", (name, value) => {
  expect(() => read("", { [name]: value })).toThrow(new RegExp(`^${name} must be`));
});

test("the key blogzone of the zone's package.json moves the SPA and vercel.json", () => {
  const overrides = { vercelJson: "../vercel.json", spa: { dir: "..", build: "yarn build" } };
  const spa = projectWith({ "zone/blog/package.json": JSON.stringify({ blogzone: overrides }) });
  expect(readLayout(join(spa, "zone"))).toMatchObject({
    vercelJson: join(spa, "vercel.json"),
    spa: { dir: spa, output: join(spa, "dist"), build: "yarn build" },
    blog: join(spa, "zone", "blog"),
  });
  const misspelt = projectWith({ "blog/package.json": '{"blogzone":{"spa":{"biuld":""}}}' });
  expect(() => readLayout(misspelt)).toThrow(/package\.json: .*biuld/);
});
