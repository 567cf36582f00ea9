// The real plugin in the real WordPress. The suites share one site, because starting one takes a while.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { freePort } from "../../cli/local/ports";
import { signIn } from "../../testing/src/admin";
import { launch } from "./embedded";
import { startRecorder } from "./recorder";
import { addresses } from "./suites/addresses";
import { changes } from "./suites/changes";
import { contentModel } from "./suites/content-model";
import { delivery } from "./suites/delivery";
import { embeds } from "./suites/embeds";
import { links } from "./suites/links";
import { ownPage } from "./suites/own-page";
import { preview } from "./suites/preview";
import { redirects } from "./suites/redirects";
import { refusals } from "./suites/refusals";
import { settings } from "./suites/settings";
import { standIn } from "./suites/stand-in";
import { status } from "./suites/status";
import { styles } from "./suites/styles";
import { withZone } from "./suites/with-zone";

// PHP in WebAssembly is slow on a busy machine.
vi.setConfig({ testTimeout: 240_000 });

const SERVER = process.env.WORDPRESS_SERVER ?? "wasm";
const dataDir = mkdtempSync(join(tmpdir(), "blogzone-plugin-"));
let wordpress;

const site = {
  php: (body) => wordpress.php(body),
  /** Until the test ends. */
  addPlugin(code) {
    const remove = wordpress.addPlugin(code);
    onTestFinished(remove);
    return remove;
  },
  /** Stops the plugin's own clock until the test ends, so far ahead that no job which it schedules falls due. */
  stopClock() {
    const time = Date.UTC(2100, 0) / 1000;
    site.addPlugin(`namespace Blogzone; function time() { return ${time}; }`);
    onTestFinished(() => site.php("Blogzone\\Uninstall::stop_jobs(); delete_option('blogzone_registry_asked_at');"));
    return time;
  },
  visit: (path, init) => fetch(new URL(path, site.url), { ...init, redirect: "manual" }),
  publish: (fields, type = "posts") => site.admin.rest("POST", `wp/v2/${type}`, { status: "publish", ...fields }),
  /** A change is in the queue before its request is answered, so an empty queue means that all has been sent. */
  settle: () =>
    vi.waitUntil(async () => (await site.php("return Blogzone\\Queue::count();")) === 0, {
      timeout: 50_000,
      interval: 200,
    }),
  /** The changes of each webhook that an action causes. */
  async webhooksOf(action) {
    await site.settle();
    site.recorder.webhooks = [];
    await action();
    await site.settle();
    return site.recorder.webhooks.map((webhook) => webhook.changes);
  },
};

beforeAll(async () => {
  site.zonePort = await freePort();
  site.recorder = await startRecorder(site.zonePort);
  const ZONE_URL = `http://127.0.0.1:${site.zonePort}`;
  wordpress = launch({ BLOGZONE_DATA_DIR: dataDir, WP_PORT: await freePort(), ZONE_URL }, SERVER);
  const login = await wordpress.up();
  site.url = login.url;
  // The tests' plugins come and go, which this job would report at times of its own.
  wordpress.addPlugin(
    "add_filter('pre_schedule_event', fn ($pre, $event) => $event->hook === 'blogzone_check_code' ? false : $pre, 10, 2);",
  );
  site.admin = await signIn(login);
  const author = { username: "writer", password: "a writer's password" };
  const user = await site.admin.rest("POST", "wp/v2/users", { ...author, email: "w@example.com", roles: ["author"] });
  site.author = { id: user.id, ...(await signIn({ ...login, ...author })) };
}, 300_000);

beforeEach(() => site.recorder.reset());

afterAll(async () => {
  site.recorder.stop();
  await wordpress.stop();
  rmSync(dataDir, { recursive: true });
});

test(`WordPress runs on ${SERVER}`, async () => {
  const [sapi, database] = await site.php("return [PHP_SAPI, $wpdb->db_server_info()];");
  expect([sapi === "fpm-fcgi", database.includes("MariaDB")]).toEqual([SERVER === "fpm", SERVER === "fpm"]);
});

describe("changes", () => changes(site));
describe("delivery", () => delivery(site));
describe("refusals", () => refusals(site));
describe("embeds", () => embeds(site));
describe("what editors are told", () => status(site));
describe("links", () => links(site));
describe("redirects", () => redirects(site));
describe("preview", () => preview(site));
describe("an entry's own page", () => ownPage(site));
describe("styles", () => styles(site));
describe("content model", () => contentModel(site));
describe("addresses", () => addresses(site));
describe("what the stand-in copies", () => standIn(site));
describe("with the real zone", () => withZone(site));
// Last: it ends by uninstalling.
describe("settings", () => settings(site));

test("PHP logged no error, warning or deprecation", () => {
  expect(wordpress.output()).not.toMatch(/PHP|database error/);
});
