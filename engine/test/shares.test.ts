// One kind of request that is slow, or comes in floods, must leave WordPress to the others.
import { Site } from "@blogzone/testing/wordpress";
import { expect, test, vi } from "vitest";
import { CMS, finish, PLUGIN, simulate, sleep } from "./support/simulated";

vi.setConfig({ testTimeout: 60_000 });

const times = <T>(count: number, make: (n: number) => T) => Array.from({ length: count }, (_, n) => make(n));
const optimised = (url: string) => `/_next/image?url=${encodeURIComponent(url)}&w=96&q=75`;
const UPLOADS = `${CMS}/wp-content/uploads/2026/01`;

/** Requests that match `slow` take this long. */
async function start(slow: RegExp, seconds: number, elsewhere?: (url: URL) => Response) {
  const site = new Site({ yoast: false });
  site.addMedia({ slug: "hills", width: 200, height: 100 });
  for (let n = 0; n < 10; n++) site.addPost({ title: `Post ${n}` });
  const load = { now: 0, most: 0, all: 0 };
  const host = async (request, wordpress) => {
    if (slow.test(request.url)) {
      load.all++;
      load.most = Math.max(load.most, ++load.now);
      await sleep(1000 * seconds);
      load.now--;
    }
    const url = new URL(request.url);
    if (url.hostname === "i0.wp.com" && !elsewhere) return wordpress(new Request(`${UPLOADS}/hills.png`));
    return url.origin === CMS ? wordpress(request) : elsewhere(url);
  };
  return { ...(await simulate({ site, host, plugin: PLUGIN })), load };
}

/** The status, if it comes within a second. */
async function promptly(blog, path: string) {
  const reply = blog.send(path).then(({ status }) => status);
  return finish(Promise.race([reply, sleep(1000).then(() => "late")]));
}

test.for([7, 60])(
  "while searches take %i s, one every 2 s, they hold up no page, and are answered from the cards",
  async (seconds) => {
    const blog = await start(/search=/, seconds);
    const searches = [];
    for (let n = 0; n < 10; n++) {
      searches.push(blog.send(`/blog?s=words${n}`));
      await blog.wait(2);
      expect(await promptly(blog, `/blog/post-${n}`)).toBe(200);
    }
    expect(new Set((await finish(Promise.all(searches))).map(({ status }) => status))).toEqual(new Set([200]));
  },
);

test("searches for the same words are one, and a flood of others is kept from WordPress", async () => {
  const blog = await start(/search=/, 2);
  const search = (words: string[]) =>
    finish(Promise.all(words.map(async (each) => (await blog.send(`/blog?s=${each}`)).status)));
  await search(["post"]);
  const cost = blog.load.all;
  expect([new Set(await search(["post", ...times(20, () => "body")])), blog.load.all]).toEqual([
    new Set([200]),
    2 * cost,
  ]);
  expect(new Set(await search(times(40, (n) => `junk${n}`)))).toEqual(new Set([200]));
  expect(blog.load.all).toBeLessThan(10 * cost);
  expect(blog.load.most).toBeLessThanOrEqual(2 * cost);
});

test("a flood of junk URLs does not hold up an edit of a known page", async () => {
  const blog = await start(/junk/, 3);
  await blog.get("/blog/post-1");
  const junk = times(40, (n) => blog.send(`/blog/junk-${n}`));
  await blog.wait(1);
  await blog.notify({ type: "comment", post: blog.site.post("post-1").id });
  expect(await promptly(blog, "/blog/post-1")).toBe(200);
  await finish(Promise.all(junk));
});

test("slow pictures are fetched four at a time, and hold up no page", async () => {
  const blog = await start(/uploads\/.*other/, 5);
  const pictures = times(20, (n) => blog.send(optimised(`${UPLOADS}/other-${n}.png`)));
  await blog.wait(1);
  expect([await promptly(blog, "/blog/post-1"), blog.load.most]).toEqual([200, 4]);
  await finish(Promise.all(pictures));
});

test("one upload with sixty queries is fetched once", async () => {
  const blog = await start(/hills/, 1);
  const replies = await finish(Promise.all(times(60, (n) => blog.send(optimised(`${UPLOADS}/hills.png?v=${n}`)))));
  expect([new Set(replies.map(({ status }) => status)), blog.load.all]).toEqual([new Set([200]), 1]);
});

test("a picture on *.wp.com is optimised only once the blog shows it, and then by any process", async () => {
  const blog = await start(/wp\.com/, 0);
  const [own, strangers] = ["cms.example.com", "stranger.example"].map(
    (host) => `https://i0.wp.com/${host}/a.png?ssl=1`,
  );
  blog.site.addPost({ title: "Served by Jetpack", content: `<img src="${own}" width="200" height="100" alt="">` });
  expect([(await blog.get(optimised(own))).status, blog.load.all]).toEqual([400, 0]);
  await blog.get("/blog/served-by-jetpack");
  const restarted = await blog.start();
  expect([(await restarted.get(optimised(own))).status, (await restarted.get(optimised(strangers))).status]).toEqual([
    200, 400,
  ]);
});

test("a reader cannot have a stranger's picture optimised by naming it in a search or a comment", async () => {
  const blog = await start(/wp\.com/, 0);
  const [searched, commented] = ["a", "b"].map((name) => optimised(`https://i0.wp.com/stranger.example/${name}.png`));
  blog.site.addComment({ post: blog.site.post("post-1").id, content: commented });
  await blog.get(`/blog?s=${encodeURIComponent(searched)}`);
  expect((await blog.get("/blog/post-1")).all(".comment")).toEqual([expect.stringContaining(commented)]);
  expect([(await blog.get(searched)).status, (await blog.get(commented)).status]).toEqual([400, 400]);
});

test("a featured image on *.wp.com is optimised once search results show it", async () => {
  const site = new Site({ yoast: false });
  site.addPost({ title: "A post", image: site.addMedia({ slug: "hills", width: 200, height: 100 }).id });
  const host = async (request, wordpress) => {
    if (request.url.includes("i0.wp.com")) return wordpress(new Request(`${UPLOADS}/hills.png`));
    const reply = await wordpress(request);
    return new Response((await reply.text()).replaceAll(/"https:[^"]*hills/g, '"https://i0.wp.com/own/hills'), reply);
  };
  const blog = await simulate({ site, host });
  const picture = optimised("https://i0.wp.com/own/hills.png");
  expect((await blog.get(picture)).status).toBe(400);
  await blog.get("/blog?s=post");
  expect((await blog.get(picture)).status).toBe(200);
});

test("a picture's redirect is not followed into a private network, and a file that is no picture is not served", async () => {
  const blog = await start(/^$/, 0, ({ pathname }) =>
    pathname === "/moved.png"
      ? Response.redirect("https://files.internal/a.png")
      : new Response("<svg onload='alert(1)'/>"),
  );
  const urls = ["moved", "drawing"].map((name) => `https://i0.wp.com/${name}.png`);
  blog.site.addPost({ title: "Odd", content: urls.map((url) => `<img src="${url}" alt="">`).join("") });
  await blog.get("/blog/odd");
  expect([(await blog.get(optimised(urls[0]))).status, (await blog.get(optimised(urls[1]))).status]).toEqual([
    404, 307,
  ]);
  expect(blog.requests.filter(({ hostname }) => hostname.endsWith(".internal"))).toEqual([]);

  await blog.wait(60);
  expect((await blog.get(optimised(urls[1]))).status).toBe(307);
  expect(blog.requests.filter(({ href }) => href === urls[1])).toHaveLength(1);
});
