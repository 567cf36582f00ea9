// ACF's shapes here are those of ACF 6.8, and the plugin's those of AcfValues.php.
import { sampleSite } from "@blogzone/testing/wordpress";
import { expect, test } from "vitest";
import { previewToken } from "../../testing/src/signatures";
import { UNBUILT } from "../create-engine";
import { CMS, PLUGIN, simulate } from "./support/simulated";

/** Components that write their props into the page. */
const app = {
  names: ["AfterPost", "PostCard"],
  server: `module.exports = {
    loaders: { AfterPost: async () => ({ AfterPost: "AfterPost" }), PostCard: async () => ({ PostCard: "PostCard" }) },
    collectors: [],
    beginPage: () => ({
      render: (name, frame, props) => "<!--props " + Buffer.from(JSON.stringify({ name, ...props })).toString("hex") + "-->",
      styles: () => ({}),
    }),
  };`,
  live: {},
  page: { head: "" },
};
const propsIn = ({ text }) =>
  [...text.matchAll(/<!--props (\w+)-->/g)].map(([, hex]) => JSON.parse(Buffer.from(hex, "hex")));

const PICTURE = {
  id: 7,
  url: `${CMS}/wp-content/uploads/2026/01/sun.png`,
  alt: "Sun &amp; sea",
  width: 400,
  height: 300,
};
const NOTES = `<p onclick="steal()">See <a href="${CMS}/read-it-aloud/">this</a>.<script>steal()</script></p>`;

async function blogWith(rest, settings = {}, more = {}) {
  const site = sampleSite();
  const post = site.addPost({ title: "Launch", date: "2026-07-01T00:00:00Z", rest: rest(site), ...more });
  const blog = await simulate({ site, build: { ...UNBUILT, app }, ...settings });
  async function propsAt(path, slot = "AfterPost") {
    return propsIn(await blog.get(path)).find((props) => props.name === slot && props.post.id === post.id);
  }
  return { ...blog, post, propsAt };
}

const fromPlugin = () => ({
  blogzone_fields: {
    subtitle: "Fast & <small>",
    empty: "",
    stable: false,
    hero: { blogzone: "image", ...PICTURE },
    notes: { blogzone: "html", html: NOTES },
    more: { blogzone: "link", title: "Q&amp;A", url: "/blog/about" },
    trap: { blogzone: "link", title: "Click", url: " JavaScript:steal()" },
    steps: [{ count: 0, page: `${CMS}/about/house-style/` }],
  },
});

test("components get the plugin's fields, with pictures, links and rich text made the blog's", async () => {
  const { propsAt } = await blogWith(fromPlugin, { plugin: PLUGIN });
  const { post, language, translations } = await propsAt("/blog/launch");
  expect([post.type, language, translations]).toEqual(["post", "en-US", []]);
  expect(post.fields).toEqual({
    subtitle: "Fast & <small>",
    stable: false,
    hero: {
      src: `/_next/image?url=${encodeURIComponent(PICTURE.url)}&w=480&q=75`,
      srcSet: expect.stringContaining("&w=96&q=75 96w"),
      alt: "Sun & sea",
      width: 400,
      height: 300,
    },
    notes: { html: '<p>See <a href="/blog/read-it-aloud">this</a>.</p>' },
    more: { title: "Q&A", href: "/blog/about" },
    steps: [{ count: 0, page: "/blog/about/house-style" }],
  });
  const card = (await propsAt("/blog", "PostCard")).post.fields;
  expect([card.hero, card.more, card.notes]).toEqual([post.fields.hero, post.fields.more, undefined]);
});

test("without the plugin, ACF's own values are read, but no draft and no user", async () => {
  const related = (ID, post_status, post_type = "post") => ({ ID, post_status, post_type, post_title: post_status });
  const { propsAt, requests } = await blogWith((site) => ({
    meta: { version: "1.0", footnotes: "[]", _acf_changed: true },
    acf: {
      hero: { ...PICTURE, type: "image", mime_type: "image/png" },
      notes: NOTES,
      more: { title: "About", url: `${CMS}/about/`, target: "" },
      related: [
        related(site.post("read-it-aloud").id, "publish"),
        related(900, "draft"),
        related(901, "publish", "order"),
      ],
      owner: { ID: 1, user_nicename: "desk", user_email: "desk@example.com" },
    },
  }));
  expect((await propsAt("/blog/launch")).post.fields).toEqual({
    version: "1.0",
    hero: expect.objectContaining({ alt: "Sun & sea" }),
    notes: { html: '<p>See <a href="/blog/read-it-aloud">this</a>.</p>' },
    more: { title: "About", href: "/blog/about" },
    related: [{ title: "publish", href: "/blog/read-it-aloud" }],
  });
  await propsAt("/blog");
  const asking = requests.filter(({ searchParams }) => searchParams.get("_fields")?.split(",").includes("acf"));
  expect(new Set(asking.map(({ searchParams }) => searchParams.get("acf_format")))).toEqual(new Set(["standard"]));
});

test.each([
  ["its text is locked", {}, { password: "key" }],
  ["its type has no text to lock", { class_list: ["post-password-required"] }, {}],
])("a password post has no fields, though REST gives them, where %s", async (_, rest, more) => {
  const { propsAt } = await blogWith(() => ({ acf: { price: "9" }, ...rest }), {}, more);
  const posts = [await propsAt("/blog/launch"), await propsAt("/blog", "PostCard")];
  expect(posts.map(({ post }) => post.fields)).toEqual([{}, {}]);
});

test("what is past the limits is left out, and the log says so", async () => {
  const deep = Array.from({ length: 500 }).reduce((inner) => ({ inner }), "end");
  const meta = { first: "kept", deep, long: "x".repeat(300_000), many: Array(5000).fill(1), last: "kept" };
  const { propsAt, logs } = await blogWith(() => ({ meta }));
  expect((await propsAt("/blog/launch")).post.fields).toEqual({
    first: "kept",
    many: Array(100).fill(1),
    last: "kept",
  });
  expect(logs).toEqual(["card", "page"].map((place) => expect.stringContaining(`in its fields than a ${place} takes`)));
});

test("a preview has the fields, and says of an entry with no text that only components show them", async () => {
  const { get, post, propsAt } = await blogWith(fromPlugin, { plugin: PLUGIN }, { status: "draft", content: "" });
  const path = `/blog/preview/${post.id}?token=${previewToken(PLUGIN.secret, post.id)}`;
  expect((await propsAt(path)).post.fields.subtitle).toBe("Fast & <small>");
  expect((await get(path)).text).toContain("An entry that is written only in fields");
});
