import { sampleSite } from "@blogzone/testing/wordpress";
import { expect, test } from "vitest";
import { CMS, simulate } from "./support/simulated";

const URL_OF_PICTURE = `${CMS}/wp-content/uploads/2026/01/borrowed.png`;

/** Two posts of one category, of which the first features a picture that belongs to a draft. */
function siteWithBorrowedPicture(fields = {}) {
  const site = sampleSite();
  const draft = site.addPost({ slug: "owner", title: "Owner", status: "draft" });
  const picture = site.addMedia({ slug: "borrowed", parent: draft.id });
  const common = { categories: [site.terms[0].id], date: "2040-01-01T00:00:00Z" };
  site.addPost({ slug: "borrower", title: "Borrower", image: picture.id, ...common, ...fields });
  site.addPost({ slug: "beside", title: "Beside", ...common });
  return { site, picture };
}

async function pagesWithPicture(zone) {
  const paths = ["/blog/borrower", "/blog", "/blog/beside"];
  const shown = [];
  for (const path of paths) if (/<img[^>]+borrowed/.test((await zone.get(path)).text)) shown.push(path);
  return shown;
}

const EVERYWHERE = ["/blog/borrower", "/blog", "/blog/beside"];

test("Yoast's head gives the picture to the post and its cards", async () => {
  const zone = await simulate({ site: siteWithBorrowedPicture().site, yoast: true });
  expect(await pagesWithPicture(zone)).toEqual(EVERYWHERE);
});

test.each([false, true])("so does oEmbed, where Yoast cannot (Yoast is active: %s)", async (yoast) => {
  const thumbnail = { thumbnail_url: URL_OF_PICTURE, thumbnail_width: 600, thumbnail_height: 400 };
  const zone = await simulate({
    site: siteWithBorrowedPicture().site,
    yoast,
    host(request, wordpress) {
      if (/get_head.*borrower/.test(request.url)) return Response.json({ status: 404 }, { status: 404 });
      return request.url.includes("/oembed/") ? Response.json(thumbnail) : wordpress(request);
    },
  });
  expect(await pagesWithPicture(zone)).toEqual(EVERYWHERE);
});

test("the plugin's field gives it with no other request", async () => {
  const { site, picture } = siteWithBorrowedPicture();
  const image = { id: picture.id, source_url: URL_OF_PICTURE, media_details: { width: 600, height: 400 } };
  const zone = await simulate({
    site,
    async host(request, wordpress) {
      const response = await wordpress(request);
      if (!request.url.includes("blogzone_image")) return response;
      const add = (post) => ({ ...post, blogzone_image: post.featured_media === picture.id ? image : null });
      return Response.json((await response.json()).map(add));
    },
  });
  expect(await pagesWithPicture(zone)).toEqual(EVERYWHERE);
  expect(zone.requests.filter(({ href }) => /oembed|get_head.*borrower/.test(href))).toEqual([]);
});

test("a locked post's picture is not looked for", async () => {
  const zone = await simulate({ site: siteWithBorrowedPicture({ password: "sesame" }).site, yoast: true });
  expect(await pagesWithPicture(zone)).toEqual([]);
});
