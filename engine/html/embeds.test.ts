import { describe, expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { rendered, renderedAll } from "./test-helpers";

inEngine();

const link = (href, label) => `<a href="${href}" class="wp-embed-link">${label}</a>`;
const quote = (inside) => `<blockquote class="wp-embed-quote">${inside}</blockquote>`;

describe("frames", () => {
  it("shows a known provider lazily, titled and sandboxed", async () => {
    const [frame] = await renderedAll(
      "iframe",
      '<iframe src="http://www.youtube.com/embed/a" allow="camera" name="x"></iframe>',
    );
    expect(frame).toMatchObject({ src: "https://www.youtube.com/embed/a", title: "youtube.com", loading: "lazy" });
    expect(frame.sandbox).toContain("allow-scripts");
    expect(`${frame.sandbox} ${frame.allow}`).not.toMatch(/top-navigation|camera/);
  });

  it.each([
    ['src="//player.vimeo.com/video/1" width="500" height="281"', "aspect-ratio:500/281"],
    ['data-src="https://www.youtube.com/embed/a" src="about:blank"', "aspect-ratio:16/9"],
    ['src="https://www.youtube.com/embed/a" width="315" height="560"', "aspect-ratio:315/560;max-width:315px"],
    ['src="https://open.spotify.com/embed/a" width="300" height="152"', "height:152px"],
    ['src="https://codepen.io/a" width="100%" height="300"', "height:300px"],
  ])("keeps the shape of %s", async (attributes, style) => {
    expect((await renderedAll("iframe", `<iframe ${attributes}></iframe>`))[0].style).toBe(style);
  });

  it("leaves no gap where a wrapper held the shape", async () => {
    const html =
      '<div style="position:relative;padding-bottom:56.25%;height:0"><iframe src="https://codepen.io/a"></iframe></div>';
    expect((await renderedAll("div", html))[0].style).toBe("min-height:0");
  });

  it.each([
    "https://other.test/a",
    "https://www.youtube.com.other.test/a",
    "https://www.youtube.com@other.test/a",
    "https://notdailymotion.com/a",
    "/own/page",
  ])("links to %s", async (src) =>
    expect(await rendered(`<iframe src="${src}" title="Map"></iframe>`)).toBe(link(src, "Map")),
  );

  it("takes the providers from the setting", async () => {
    const html = '<iframe src="https://a.maps.test/"></iframe><iframe src="https://www.youtube.com/embed/a"></iframe>';
    expect(await renderedAll("iframe", html, { embedHosts: ["*.maps.test"] })).toMatchObject([
      { src: "https://a.maps.test/" },
    ]);
  });

  it("shows VideoPress, which WordPress marks like its own frames", async () => {
    const html =
      '<iframe class="wp-embedded-content" security="restricted" src="https://videopress.com/embed/a#?secret=b"></iframe>';
    expect(await renderedAll("iframe", html)).toHaveLength(1);
  });
});

describe("what needs a script", () => {
  it.each([
    [
      "a message on X",
      '<blockquote class="twitter-tweet"><p lang="en">Hi</p><a href="https://x.com/a">May</a></blockquote><script src="https://x.com/w.js"></script>',
      quote('<p lang="en">Hi</p><a href="https://x.com/a">May</a>'),
    ],
    [
      "Instagram's skeleton",
      '<blockquote class="instagram-media" data-instgrm-permalink="https://www.instagram.com/p/a/" style="min-width:326px"><div style="padding:19% 0"><svg><path d="M0 0"/></svg></div></blockquote>',
      quote(` <p>${link("https://www.instagram.com/p/a/", "instagram.com/p/a/")}</p>`),
    ],
    [
      "WordPress's hidden frame",
      '<blockquote class="wp-embedded-content"><a href="https://cms.test/a">A</a></blockquote><iframe class="wp-embedded-content" style="position: absolute; clip: rect(1px, 1px, 1px, 1px);" security="restricted" src="https://cms.test/a/embed/#?secret=b"></iframe>',
      quote('<a href="/blog/a">A</a>'),
    ],
    [
      "Facebook's empty box",
      '<div class="fb-post" data-href="https://facebook.com/1"></div>',
      link("https://facebook.com/1", "facebook.com/1"),
    ],
    [
      "a gist",
      '<script src="https://gist.github.com/a/1f.js"></script>',
      `<p>${link("https://gist.github.com/a/1f", "gist.github.com/a/1f")}</p>`,
    ],
    ["a tracker's frame", '<iframe src="https://other.test/" width="0" height="0"></iframe>', ""],
    ["a plug-in", '<object data="/a.pdf"><embed src="/a.pdf"></object>', link("/a.pdf", "/a.pdf")],
    ["a lone address", "<p>\nhttps://other.test/a?b\n</p>", `<p>${link("https://other.test/a?b", "other.test/a")}</p>`],
  ])("%s", async (_, html, expected) => expect(await rendered(html)).toBe(expected));

  it.each([
    ["https://youtu.be/abcdefghijk?t=30", "https://www.youtube.com/embed/abcdefghijk?start=30"],
    ["https://www.youtube.com/watch?v=abcdefghijk", "https://www.youtube.com/embed/abcdefghijk"],
    ["https://vimeo.com/12", "https://player.vimeo.com/video/12"],
  ])("plays %s, which WordPress did not resolve", async (address, src) => {
    expect(await renderedAll("iframe", `<div class="wp-block-embed__wrapper">\n${address}\n</div>`)).toMatchObject([
      { src },
    ]);
  });
});
