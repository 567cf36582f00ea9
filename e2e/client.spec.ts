// The app's use of the blog's posts.
import { signWebhook } from "@blogzone/testing/signatures";
import { build } from "esbuild";
import { layout } from "../cli/local/layout";
import { save } from "../engine/test/support/changes";
import { ARTICLE, expect, SECRET, test } from "./reader-fixtures";

test.use({ serviceWorkers: "block" });

test("What's new counts what is unread in every tab, and drops a withdrawn post", async ({
  page,
  context,
  site,
  wordpress,
}) => {
  const post = wordpress.site.addPost({ title: "Fresh &lt;news&gt;", status: "draft", date: "2026-12-01T00:00:00Z" });
  async function setStatus(status) {
    const webhook = signWebhook(SECRET, [save(wordpress.site, post, { status })]);
    expect((await fetch(`${site.url}/blog/api/revalidate`, webhook)).status).toBe(200);
    await page.evaluate(() => dispatchEvent(new Event("focus")));
  }
  const other = await context.newPage();
  const panel = page.locator(".whats-new");
  for (const tab of [other, page]) {
    await tab.goto("/dashboard");
    await expect(tab.locator("summary")).toHaveText("What’s new 5 unread");
  }
  await page.locator("summary").click();
  await expect(panel.getByRole("link")).toHaveCount(5);
  await expect(other.locator("summary")).toHaveText("What’s new");

  await page.reload();
  await expect(panel.locator("a")).toHaveCount(5);
  await setStatus("publish");
  await expect(page.locator("summary")).toHaveText("What’s new 1 unread");
  await expect(panel).toContainText("Fresh <news>");
  await setStatus("draft");
  await expect(panel).not.toContainText("Fresh");
  await expect(page.locator("summary")).toHaveText("What’s new");
});

const READER = `import { useState } from "react";
import { createRoot } from "react-dom/client";
import { usePost, usePosts } from "./src/lib/blog-client";
function Reader() {
  const [path, setPath] = useState("");
  const { post, loading } = usePost(path);
  return <>
    <input onChange={(event) => setPath(event.target.value)} />
    {post ? <article dangerouslySetInnerHTML={{ __html: post.html }} /> : <output>{loading ? "Loading" : "None"}</output>}
    <aside>{usePosts({ limit: 0 }).error?.message}</aside>
  </>;
}
createRoot(document.body).render(<Reader />);`;

test("usePost follows its path, and a wrong query is an error that names it", async ({ page }) => {
  const stdin = { contents: READER, loader: "jsx", resolveDir: layout.spa.dir };
  const { outputFiles } = await build({ stdin, bundle: true, jsx: "automatic", write: false });
  await page.route("/reader", (route) => route.fulfill({ contentType: "text/html", body: "<!doctype html>" }));
  await page.goto("/reader");
  await page.addScriptTag({ content: outputFiles[0].text });
  await expect(page.locator("aside")).toContainText("limit");
  await page.getByRole("textbox").fill(ARTICLE.path);
  await expect(page.getByRole("article").first()).toContainText("Press the button before you go home.");
  await page.getByRole("textbox").fill("no-such-post");
  await expect(page.locator("output")).toHaveText("None");
});
