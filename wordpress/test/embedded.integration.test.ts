import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { freePort } from "../../cli/local/ports";
import { signIn } from "../../testing/src/admin";
import { launch, SITE } from "./embedded";

const dataDir = mkdtempSync(join(tmpdir(), "blogzone-embedded-"));
const data = join(dataDir, "wordpress");
let wordpress;
let login;

async function launchOnNewPort(env = {}) {
  const ZONE_URL = `http://127.0.0.1:${await freePort()}`;
  wordpress = launch({ BLOGZONE_DATA_DIR: dataDir, WP_PORT: await freePort(), ZONE_URL, ...env });
}

const read = async (route) => (await fetch(`${login.url}/wp-json/wp/v2/${route}`)).json();

/** Unlike fetch, this sends the path and the Host header as they are. */
function rawGet(path, headers = {}) {
  return new Promise((resolve, reject) => {
    get({ host: "127.0.0.1", port: new URL(login.url).port, path, headers }, async (response) => {
      resolve({ status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() });
    }).on("error", reject);
  });
}

beforeAll(async () => {
  await launchOnNewPort();
  const unfinished = join(data, "unfinished");
  const isWriting = () =>
    existsSync(unfinished) && readdirSync(unfinished, { recursive: true }).some((name) => name.endsWith(".sqlite"));
  await vi.waitUntil(isWriting, { timeout: 150_000 });
  const killed = wordpress.stop("SIGKILL");
  await launchOnNewPort();
  [login] = await Promise.all([wordpress.up(), killed]);
}, 300_000);

afterAll(async () => {
  await wordpress.stop();
  rmSync(dataDir, { recursive: true });
});

test("a first start that was killed starts over, and the starter content is there once", async () => {
  const posts = await read("posts?per_page=100&_fields=slug,link,sticky,featured_media");
  expect(posts).toHaveLength(15);
  expect(posts[0]).toMatchObject({ link: `${login.url}/welcome/`, sticky: true });
  expect(new Set(posts.map((post) => post.featured_media)).size).toBe(15);
  expect((await read("pages?slug=colophon"))[0].link).toBe(`${login.url}/about/colophon/`);
  expect((await read("categories?slug=design"))[0].link).toBe(`${login.url}/category/writing/design/`);
  expect((await read("comments")).filter((comment) => comment.parent)).toHaveLength(3);
  const picture = await fetch((await read(`media/${posts[0].featured_media}`)).source_url);
  expect([picture.status, picture.headers.get("content-type")]).toEqual([200, "image/jpeg"]);
  expect(existsSync(join(data, "unfinished"))).toBe(false);
});

test("it listens on 127.0.0.1 alone, and answers to no other host name", async () => {
  // A server on every interface would take this other loopback address too.
  const outcome = await new Promise((resolve) => {
    const socket = connect(Number(new URL(login.url).port), "127.0.0.2", () =>
      resolve(socket.destroy() && "connected"),
    );
    socket.on("error", () => resolve("refused"));
    // macOS has no such address, and says nothing.
    socket.setTimeout(3000, () => socket.destroy(new Error("No answer")));
  });
  expect(outcome).toBe("refused");
  expect((await rawGet("/wp-login.php", { host: "rebound.example" })).status).toBe(421);
});

test("the password is random, and only its owner can read it", async () => {
  expect(login.password).toMatch(/^[\da-f]{24}$/);
  await expect(signIn({ ...login, password: "password" })).rejects.toThrow("did not let admin in");
  expect(statSync(join(data, "credentials.json")).mode & 0o077).toBe(0);
});

test.each([
  ["/wp-content/database/wordpress.sqlite", 404],
  ["/wp-content/../database/wordpress.sqlite", 404],
  ["/wp-content/..%2fcredentials.json", 404],
  ["/wp-content/..%5ccredentials.json", 400],
  ["/%E0%A4%A", 400],
])("%s is not served", async (path, expected) => {
  const { status, body } = await rawGet(path);
  expect(status).toBe(expected);
  expect(body).not.toContain("SQLite format");
  expect(body).not.toContain(login.password);
});

test("a second site on the same port says why it cannot start", async () => {
  const second = launch({ BLOGZONE_DATA_DIR: dataDir, WP_PORT: new URL(login.url).port });
  await expect(second.up()).rejects.toThrow(/^WordPress did not start: .*EADDRINUSE.*\n$/);
});

test("the dashboard asks wordpress.org for nothing", async () => {
  const remove = wordpress.addPlugin(`add_filter('pre_http_request', function ($reply, $options, $url) {
    // The plugin's requests to the blog.
    if (parse_url($url, PHP_URL_HOST) === '127.0.0.1') return $reply;
    update_option($reply === false ? 'went_out' : 'answered_here', $url);
    return $reply ?: new WP_Error('test');
  }, 99, 3);`);
  const admin = await signIn(login);
  expect((await admin.fetch("/wp-admin/")).status).toBe(200);
  remove();
  expect(await wordpress.php("return [get_option('went_out'), get_option('answered_here')];")).toEqual([
    false,
    expect.stringContaining("api.wordpress.org"),
  ]);
});

test("posts, uploads and the login survive kill -9, a new port and a new site URL", async () => {
  const admin = await signIn(login);
  const nonce = await (await admin.fetch("/wp-admin/admin-ajax.php?action=rest-nonce")).text();
  const body = new FormData();
  body.set("file", await (await fetch(`${login.url}/wp-content/uploads/starter/sea-teal.jpg`)).blob(), "mine.jpg");
  const upload = await admin.fetch("/wp-json/wp/v2/media", { method: "POST", headers: { "x-wp-nonce": nonce }, body });
  const { source_url: source } = await upload.json();
  const content = `<p><img src="${source}"><a href="${SITE}/blog/welcome">Start</a></p>`;
  const { id } = await admin.rest("POST", "wp/v2/posts", { title: "Kept", content, status: "publish" });

  const before = login;
  await wordpress.stop("SIGKILL");
  await launchOnNewPort({ PUBLIC_SITE_URL: "http://localhost:4321" });
  login = await wordpress.up();
  expect(wordpress.output()).not.toMatch(/Installing|Downloading/);

  const post = await (await signIn({ ...login, password: before.password })).rest(
    "GET",
    `wp/v2/posts/${id}?context=edit`,
  );
  const moved = source.replace(before.url, login.url);
  expect(post.content.raw).toBe(`<p><img src="${moved}"><a href="http://localhost:4321/blog/welcome">Start</a></p>`);
  expect(post.link).toBe("http://localhost:4321/blog/kept");
  expect((await fetch(moved.replace(".jpg", "-300x169.jpg"))).headers.get("content-type")).toBe("image/jpeg");
  expect(JSON.stringify(await read("posts?per_page=100"))).not.toContain(before.url);
}, 180_000);
