// The states that the browser tests' sample site does not reach.
import { runInNewContext } from "node:vm";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { ListPage, PostPage } from ".";

inEngine();

const site = {
  name: "Notes",
  description: "",
  language: "en-US",
  direction: "ltr",
  root: "/blog",
  indexPath: "/blog",
  menu: [],
};
const moment = { utc: "2026-07-01T06:30:00Z", label: "June 30, 2026" };
const picture = (width, height) => ({
  url: "https://cms.example.com/wp-content/uploads/a.png",
  alt: "",
  width,
  height,
});

const post = (fields) => ({
  id: 1,
  type: "post",
  kind: "post",
  title: "Hello",
  path: "/blog/hello",
  excerpt: "",
  published: moment,
  categories: [],
  tags: [],
  taxonomies: [],
  body: { html: "<p>Text</p>", headings: [], words: 1 },
  readingMinutes: 1,
  ...fields,
});

function postPage(fields, view, preview) {
  const whole = { site, post: post(fields), ancestors: [], children: [], related: [], ...view };
  return renderToStaticMarkup(<PostPage view={whole} preview={preview} />);
}

function listPage(view) {
  const empty = { title: "Notes", description: "", posts: [], topics: [], pages: [] };
  return renderToStaticMarkup(<ListPage view={{ site, kind: "index", pagination: { page: 1 }, ...empty, ...view }} />);
}

describe("a post", () => {
  test("takes its language and direction from the site", () => {
    const html = postPage({}, { site: { ...site, language: "ar", direction: "rtl" } });
    expect(html).toContain('<html lang="ar" dir="rtl">');
  });

  test.each([
    ["", "<h1>Untitled</h1>"],
    ["<i>&amp;", "<h1>&lt;i&gt;&amp;amp;</h1>"],
  ])("titled %j shows %s", (title, expected) => expect(postPage({ title })).toContain(expected));

  test.each([
    [4000, 2000, 'width="1024" height="512"'],
    [1000, 2000, 'width="350" height="700"'],
    [300, 200, 'width="300" height="200"'],
  ])("fits a featured image of %i × %i", (width, height, expected) => {
    expect(postPage({ image: picture(width, height) })).toContain(expected);
  });

  test("preloads the body's first image", () => {
    const preload = { src: "/a", srcSet: "/a 1w", sizes: "9vw" };
    const html = postPage({ body: { html: "", headings: [], words: 1, preload } });
    expect(html).toMatch(/<link rel="preload" as="image"[^>]* imageSrcSet="\/a 1w" imageSizes="9vw"/);
  });

  test("lists its two highest levels of heading, once it is long", () => {
    const headings = [3, 4, 5, 3].map((level, n) => ({ id: `h${n}`, text: `Part ${n}`, level }));
    const entries = (words) => postPage({ body: { html: "", headings, words } }).match(/(?<=href="#)h\d/g);
    expect(entries(500)).toEqual(["h0", "h1", "h3"]);
    expect(entries(499)).toBeNull();
  });

  test("says what kind of preview it is, and links to the editor", () => {
    const html = postPage({}, {}, { status: "future", editUrl: "https://cms.example.com/edit" });
    expect(html).toContain('This post is scheduled. <a href="https://cms.example.com/edit">');
  });
});

describe("a discussion", () => {
  const comment = { id: 7, authorName: "", published: moment, html: "Hi", replies: [] };
  const discuss = (fields) => postPage({}, { discussion: { comments: [], count: 0, ...fields } });

  test("is left out when closed and empty", () => expect(discuss({})).not.toContain('id="comments"'));

  test("has no form and no reply links when closed", () => {
    const html = discuss({ comments: [comment], count: 1 });
    expect(html).toMatch(/1 comment<.*Anonymous.*Comments are closed/);
    expect(html).not.toContain("/blog/api/comments");
  });

  test("does not claim to be empty when it could not be read", () => {
    const html = discuss({ unavailable: true, acceptsComments: true });
    expect(html).toContain("cannot be shown just now");
    expect(html).not.toContain("No comments yet");
  });
});

describe("a list", () => {
  const posts = [1, 2, 3].map((id) => post({ id, image: id > 1 ? picture(800, 600) : undefined }));

  test("has a lead story on the index's first page only", () => {
    const leads = (view) => listPage({ posts, ...view }).match(/class="card lead/g)?.length ?? 0;
    expect([{}, { pagination: { page: 2 } }, { kind: "tag" }].map(leads)).toEqual([1, 0, 0]);
  });

  test("lets a tagline that was not translated keep its own direction", () => {
    const html = listPage({ site: { ...site, language: "ar", direction: "rtl" }, description: "Field notes." });
    expect(html).toContain("<p><bdi>Field notes.</bdi></p>");
  });

  test("hurries its first picture, and leaves the rest lazy", () => {
    const loading = listPage({ posts }).match(/(?<=<img[^>]*)(fetchPriority|loading)="\w+"/g);
    expect(loading).toEqual(['fetchPriority="high"', 'loading="lazy"']);
  });

  test.each([
    [{}, "as soon as it is published"],
    [{ kind: "author" }, "Nothing has been published here"],
    [{ kind: "search", problem: "That is too long." }, "That is too long."],
  ])("explains why it is empty: %j", (view, expected) => expect(listPage(view)).toContain(expected));
});

test.each(["pageshow", "focus"])("the stock header reads the sign-in cookie at once, and again on %s", (event) => {
  const script = /<header class="site-header"><script>(.*?)<\/script>/.exec(listPage({}))[1];
  const [marks, listeners] = [[], {}];
  const document = { cookie: "a=b; signed_in=1", documentElement: { toggleAttribute: (_, isOn) => marks.push(isOn) } };
  runInNewContext(script, { document, addEventListener: (name, listener) => (listeners[name] = listener) });
  document.cookie = "a=b";
  listeners[event]();
  expect(marks).toEqual([true, false]);
});
