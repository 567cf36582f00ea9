import { startSite } from "@blogzone/testing/site";
import { startWordPress } from "@blogzone/testing/wordpress";
import { expect, test } from "@playwright/test";
import { startAppDev } from "./app-zone";
import { ANT_DESIGN_APP, WITH_PLUGIN } from "./styled-app";

test.use({ ignoreHTTPSErrors: true });

test("`dev --https --mock` serves both apps, and reloads them, through one port", async ({ page }) => {
  test.slow();
  const site = await startSite({}, ["dev", "--https", "--mock"]);
  try {
    expect(site.url).toMatch(/^https:\/\/localhost:\d+$/);
    const live = new Set();
    page.on("websocket", (socket) => socket.on("framereceived", () => live.add(socket.url().replace(/\?.*/, ""))));
    const sockets = site.url.replace("https:", "wss:");

    await page.goto(`${site.url}/blog`);
    await expect(page.locator('link[rel="canonical"]')).toHaveAttribute("href", `${site.url}/blog`);
    await expect(page.locator(".site-header")).toHaveCSS("display", "flex");
    await expect.poll(() => [...live]).toContain(`${sockets}/@hmr`);

    await page.goto(`${site.url}/dashboard`);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible({ timeout: 60_000 });
  } finally {
    await site.stop();
  }
});

test("the app's own Vite serves the blog, and a post follows each save", async ({ page }) => {
  test.slow();
  const wordpress = await startWordPress();
  wordpress.site.addPost({ slug: "plain", title: "Plain", content: "<p>Only words</p>" });
  const footer = (words) => `import "./footer.css"; export const Footer = () => <footer>${words}</footer>;`;
  const config = (more) => `export default { components: "../src/blog.tsx", static: ["Footer"], ${more} };`;
  const exports = `${ANT_DESIGN_APP["src/blog.tsx"]} export { Footer } from "./footer";`;
  const files = {
    ...{ ...ANT_DESIGN_APP, ...WITH_PLUGIN, "blog/blogzone.config.ts": config("") },
    ...{ "src/blog.tsx": exports, "src/footer.tsx": footer("First"), "src/footer.css": "" },
    "src/header.tsx": `import "./footer.css"; ${ANT_DESIGN_APP["src/header.tsx"]}`,
  };
  const app = await startAppDev(files, { WP_BASE_URL: wordpress.url });
  try {
    const html = await (await fetch(`${app.url}/blog/plain`)).text();
    expect(html).toMatch(/ant-color-primary:#0d645a.*Start.*Only words.*First/s);
    expect((await fetch(`${app.url}/blog/missing`)).status).toBe(404);
    await page.goto(`${app.url}/blog/plain`);
    await expect(page.locator('[data-bz-state="live"]')).toHaveCount(1, { timeout: 90_000 });
    await page.getByRole("button", { name: "Menu" }).click();
    await expect(page.getByRole("dialog")).toBeVisible();

    app.save("src/footer.tsx", footer("Second"));
    await expect(page.getByText("Second")).toBeVisible();
    app.save("src/footer.css", "footer, p { opacity: 0.5 !important }");
    await expect(page.getByText("Second")).toHaveCSS("opacity", "0.5");
    await expect(page.locator('[data-bz-state="live"]')).toHaveCount(1);
    await expect(page.getByText("Only words")).toHaveCSS("opacity", "1");

    app.save("src/footer.tsx", "export const Footer = <");
    await expect(page.getByText("The blog cannot be shown")).toBeVisible();
    app.save("src/footer.tsx", footer("Third"));
    await expect(page.getByText("Third")).toBeVisible();
    app.save("src/blog.tsx", `${exports} export const AfterPost = ({ post }) => <b>After {post.title}</b>;`);
    await expect(page.getByText("After Plain")).toBeVisible();
    app.save("blog/blogzone.config.ts", config("columnWidth: 500"));
    await expect(page.getByText("Only words")).toHaveCSS("width", "500px");
  } finally {
    await app.stop();
    await wordpress.close();
  }
});
