import { describe, expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { imageSource } from "./image-source";
import { optimised, render, rendered, renderedAll, UPLOADS } from "./test-helpers";

inEngine();

const PLACEHOLDER = "data:image/gif;base64,R0lGODlh";
const photo = (file = "a.jpg") => `<img src="${UPLOADS}/${file}" width="1600" height="900" alt="A">`;
const figures = (count) => `<figure class="wp-block-image">${photo()}</figure>`.repeat(count);

describe("imageSource", () => {
  it("offers no width beyond the file's own", () => {
    expect(imageSource({ url: `${UPLOADS}/a.jpg`, alt: "", width: 300 }, "50vw", true)).toEqual({
      src: optimised("a.jpg", 320),
      srcSet: `${optimised("a.jpg", 96)} 96w, ${optimised("a.jpg", 192)} 192w, ${optimised("a.jpg", 320)} 300w`,
      sizes: "50vw",
    });
  });

  it.each([
    ["a.svg", true],
    ["a.GIF?x=1", true],
    ["a.jpg", false],
  ])("leaves %s as it is", (file, optimise) => {
    expect(imageSource({ url: `${UPLOADS}/${file}`, alt: "" }, "50vw", optimise)).toEqual({
      src: `${UPLOADS}/${file}`,
    });
  });
});

describe("loading order", () => {
  const html = `<img src="${UPLOADS}/icon.png" width="20" height="20">${photo("a.jpg")}${photo("b.jpg")}`;

  it("preloads the first real picture and leaves the rest lazy", async () => {
    const [icon, first, second] = await renderedAll("img", html);
    expect([icon.loading, first.loading, second.loading]).toEqual(["lazy", undefined, "lazy"]);
    expect(first).toMatchObject({ fetchPriority: "high", width: 1600, height: 900, src: optimised("a.jpg", 1280) });
    expect((await render(html)).preload).toEqual({ src: first.src, srcSet: first.srcSet, sizes: first.sizes });
  });

  it("preloads nothing after a featured image", async () => {
    const body = await render(html, { hasLeadImage: true });
    expect(body.preload).toBeUndefined();
    expect(body.html.match(/loading="lazy"/g)).toHaveLength(3);
  });
});

describe("sizes", () => {
  it.each([
    ["the column", photo(), "(max-width: 672px) 100vw, 672px"],
    ["a small picture", `<img src="${UPLOADS}/a-150x150.jpg">`, "150px"],
    ["a medium picture", `<img src="${UPLOADS}/a-500x300.jpg">`, "(max-width: 500px) 100vw, 500px"],
    ["wide", `<figure class="wp-block-image alignwide">${photo()}</figure>`, "(max-width: 1024px) 100vw, 1024px"],
    ["full", `<figure class="wp-block-image alignfull">${photo()}</figure>`, "100vw"],
    [
      "one of two columns",
      `<div class="wp-block-columns"><div class="wp-block-column">${photo()}</div><div class="wp-block-column"></div></div>`,
      "(max-width: 640px) 100vw, (max-width: 672px) 50vw, 336px",
    ],
  ])("fits %s", async (_, html, sizes) => expect((await renderedAll("img", html))[0].sizes).toBe(sizes));

  it("fits a gallery's rows, the stretched last one too", async () => {
    const images = await renderedAll("img", `<figure class="wp-block-gallery columns-4">${figures(5)}</figure>`);
    expect(images[0].sizes).toBe("(max-width: 640px) 50vw, (max-width: 672px) 25vw, 168px");
    expect(images[4].sizes).toBe("(max-width: 672px) 100vw, 672px");
  });
});

describe("sources", () => {
  it("starts from a file that is sharp on a dense screen", async () => {
    const srcset = [300, 1024, 1536, 4000].map((width) => `${UPLOADS}/a${width}.jpg ${width}w`).join(", ");
    const [image] = await renderedAll(
      "img",
      `<img src="${UPLOADS}/a1024.jpg" width="1024" height="683" srcset="${srcset}">`,
    );
    expect(image.src).toBe(optimised("a1536.jpg", 1280));
  });

  it("reads missing dimensions from the file's name", async () => {
    const images = await renderedAll(
      "img",
      '<img src="/uploads/a-800x600.jpg"><img src="/uploads/a-800x600.jpg" width="400">',
    );
    expect(images.map(({ width, height, alt }) => [width, height, alt])).toEqual([
      [800, 600, ""],
      [400, 300, ""],
    ]);
  });

  it("gives a picture of unknown size one source, so that it keeps its size", async () => {
    const [image] = await renderedAll("img", '<img src="/uploads/a.jpg">');
    expect([image.src, image.srcSet]).toEqual([optimised("a.jpg", 1280), undefined]);
  });

  it("leaves other hosts' pictures as they are", async () => {
    const srcSet = "https://other.test/a.jpg 400w, https://other.test/b,c.jpg 800w";
    const [image] = await renderedAll(
      "img",
      `<img src="https://other.test/a.jpg" srcset="${srcSet}, javascript:a 9w">`,
    );
    expect(image).toMatchObject({ src: "https://other.test/a.jpg", srcSet });
  });

  it.each([
    ["data-src", `<img src="${PLACEHOLDER}" data-src="/uploads/a-800x600.jpg">`],
    ["data-lazy-src", `<img src="/blank.gif" srcset="${PLACEHOLDER}" data-lazy-src="/uploads/a-800x600.jpg">`],
    ["data-srcset", `<img src="${PLACEHOLDER}" data-srcset="/uploads/a-800x600.jpg 800w">`],
    [
      "a copy in noscript",
      `<img data-src="/uploads/a-800x600.jpg"> <noscript><img src="/uploads/a-800x600.jpg"></noscript>`,
    ],
    [
      "noscript first",
      `<noscript><img src="/uploads/a-800x600.jpg"></noscript><img src="${PLACEHOLDER}" data-own="x">`,
    ],
    ["noscript alone", '<noscript><img src="/uploads/a-800x600.jpg"></noscript>'],
    [
      "a picture of formats",
      '<picture><source type="image/webp" srcset="/uploads/a.webp"><img src="/uploads/a-800x600.jpg"></picture>',
    ],
  ])("shows one picture for %s", async (_, html) => {
    expect(await renderedAll("img", html)).toMatchObject([{ src: optimised("a-800x600.jpg", 1024), width: 800 }]);
    expect(await renderedAll("source", html)).toEqual([]);
  });

  it("keeps a picture's sources for other screens, and preloads none", async () => {
    const html = `<picture><source media="(max-width: 500px)" srcset="/uploads/b.jpg 96w">${photo()}</picture>`;
    expect(await renderedAll("source", html)).toMatchObject([{ srcSet: `${optimised("b.jpg", 96)} 96w` }]);
    expect((await render(html)).preload).toBeUndefined();
  });

  it("keeps what follows an unclosed picture, and drops an image without a source", async () => {
    expect(await rendered("<picture><img><p>after</p>")).toBe("<p>after</p>");
  });

  it("takes a URL with half a character in it", async () => {
    expect(
      (await renderedAll("img", `<img src="/uploads/\ud800.jpg">`, { fileUrl: (src) => `https://cms.test${src}` }))[0]
        .src,
    ).toBe(optimised("\uFFFD.jpg", 1280));
  });

  it("turns an emoji's image into the character", async () => {
    expect(await rendered('<img class="wp-smiley" src="https://s.w.org/a.png" alt="🙂">')).toBe("🙂");
  });
});

describe("players", () => {
  it("makes every file's URL reachable, and starts no sound by itself", async () => {
    const html =
      '<video autoplay poster="/uploads/p.jpg"><source src="/v.mp4"><track src="/t.vtt"></video><audio autoplay src="/a.mp3"></audio>';
    expect(await renderedAll("video", html)).toEqual([
      { poster: optimised("p.jpg", 1280), controls: true, preload: "none" },
    ]);
    expect(await renderedAll("source", html)).toEqual([{ src: "https://cms.test/v.mp4" }]);
    expect(await renderedAll("track", html)).toEqual([{ src: "https://cms.test/t.vtt" }]);
    expect(await renderedAll("audio", html)).toEqual([
      { src: "https://cms.test/a.mp3", controls: true, preload: "none" },
    ]);
  });
});
