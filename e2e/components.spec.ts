import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { startWordPress } from "@blogzone/testing/wordpress";
import { expect, test } from "@playwright/test";
import { layout } from "../cli/local/layout";
import { startAppZone, writeApp } from "./app-zone";
import { STYLED_APP } from "./styled-app";

const manual = readFileSync(join(layout.root, "docs/components.md"), "utf8");
const RECIPES = Object.fromEntries(
  [...manual.matchAll(/```tsx\n(\/\/ (\S+)\n.*?)```/gs)].map(([, code, path]) => [path, code]),
);

const APP = {
  ...RECIPES,
  "package.json": '{ "type": "module", "dependencies": { "react-router-dom": "7" } }',
  "vite.config.js": `import react from "@vitejs/plugin-react";
    export default { base: "./", plugins: [react()], resolve: { alias: { "@": import.meta.dirname + "/src" } } };`,
  "index.html": `<html class="app"><script>if (localStorage.theme == "dark") document.documentElement.classList.add("dark")</script>`,
  "blog/blogzone.config.ts": `import { defineConfig } from "blogzone";
    export default defineConfig({
      basePath: "/company/news",
      components: "../src/blog.tsx",
      static: ["AfterPost", "PostCard", "Broken"],
      blocks: { "acme/pricing": "Pricing", ".broken": "Broken", ".chart": "Chart" },
      allow: ["plausible.io", "https://buttondown.com/api"],
      strings: { notFound: { title: "Lost" } },
      columnWidth: 600,
      types: { release: { path: "changelog" } },
    });`,
  "src/index.css": `:root { --background: 0 0% 100%; --foreground: 222 84% 5%; --primary: 48 100% 60%; --muted: 210 40% 96%; --radius: 0; --color-muted: #fafafa }
    .dark { --background: oklch(0.2 0 0); --foreground: oklch(0.98 0 0) }
    html { font-size: 62.5% }
    body { display: flex; overflow-x: hidden; background: hsl(var(--background)); font: 1.6rem Courier, monospace }
    .dark body { background: var(--background) }
    h1, h2, time { color: rgb(255 0 0) !important; text-transform: uppercase }
    .bar { position: fixed; top: 0; z-index: 5; height: 70px }
    .content, .byline { display: none }`,
  "src/main.tsx": "createBrowserRouter([]);",
  "src/bar.tsx": `import { Link, useNavigation } from "react-router-dom";
    import { useCount } from "@/count";
    export default function Bar() {
      const [count, setCount] = useCount();
      return <header className="bar" aria-busy={useNavigation().state !== "idle"} data-theme={localStorage.getItem("theme")}>
        <Link to="/pricing">Pricing</Link> <a href="#features">Features</a>
        <button onClick={() => setCount(count + 1)}>Add</button>
        <button onClick={() => document.documentElement.classList.toggle("dark")}>Theme</button>
      </header>;
    }`,
  "src/count.tsx": `import { createContext, useContext, useState } from "react";
    const Count = createContext(null);
    export const useCount = () => useContext(Count);
    export const CountProvider = ({ children }) => <Count value={useState(0)}>{children}</Count>;`,
  "src/pricing.tsx": `import { useId, useState } from "react";
    export function Pricing({ text }) {
      const [seats, setSeats] = useState("");
      const [sent, setSent] = useState("nothing");
      const send = (event) => { event.preventDefault(); setSent(seats + " " + plan + " " + yearly); };
      const [plan, setPlan] = useState("small");
      const [yearly, setYearly] = useState(false);
      if (seats === "boom") throw new Error("boom");
      return <section className="card"><h2>Plan for {text}</h2>
        <form onSubmit={send}>
          {localStorage.getItem("differs") && <input aria-label="Coupon" />}
          <input aria-label="Seats" name={useId()} value={seats} onChange={(event) => setSeats(event.target.value)} />
          <select aria-label="Plan" value={plan} onChange={(event) => setPlan(event.target.value)}><option>small</option><option>large</option></select>
          <input aria-label="Yearly" type="checkbox" checked={yearly} onChange={(event) => setYearly(event.target.checked)} />
        </form>
        <output>{seats} only-in-pricing, sent {sent}</output><details><summary>Terms</summary>Small print</details>
      </section>;
    }`,
  "src/chart.tsx": "const ratio = window.devicePixelRatio; export const Chart = () => <p>Drawn at {ratio}</p>;",
  "src/blog.tsx": `import "./index.css";
    import { Consent } from "./consent";
    import { useCount } from "./count";
    import { Pricing as Table } from "./pricing";
    export { default as Header } from "@/bar";
    export { CountProvider as Providers } from "./count";
    export { AfterPost } from "./newsletter";
    export { Chart } from "./chart";
    export const Pricing = (props) => <Table {...props} />;
    export const Head = ({ page }) => <meta name="kind" content={page.kind} />;
    export const Footer = ({ page }) => <footer>Count {useCount()[0]}<Consent page={page} /></footer>;
    import { BeforePost as Release } from "./release";
    export const BeforePost = ({ post }) => <><p>Before {post.title}</p><Release post={post} /></>;
    export const Broken = () => { throw new Error("no data"); };
    export const PostCard = ({ post }) => <a className="tile" href={post.path}>{post.title}</a>;
    export const ListLayout = ({ list, parts }) => <section aria-label={list.kind}>{parts.posts}</section>;
    export function PostLayout({ children }) {
      if (useCount()[0] === 2) throw new Error("two");
      return <article aria-label="Own layout"><b style={{ position: "sticky", top: 80 }}>Aside</b>
        {localStorage.getItem("differs") && <p style={{ height: 374 }}>Welcome back</p>}{children}</article>;
    }
    export const Heder = () => null;`,
};

const TITLE = `"Plans" </div><img src=x onerror=alert(1)> $&`;
let wordpress, zone, blog;

test.beforeAll(async () => {
  test.setTimeout(200_000);
  wordpress = await startWordPress({ types: { release: { label: "Releases" } } });
  wordpress.site.addPost({
    slug: "plans",
    title: TITLE.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    content: `<p>Opening words</p>${"<p>Filler</p>".repeat(30)}<div id="plans" class="wp-block-acme-pricing">teams</div><h2>Details</h2>
      <p class="broken">As WordPress made it</p><div class="chart">A chart</div>${"<p>Filler</p>".repeat(30)}`,
  });
  wordpress.site.addPost({ slug: "plain", title: "Plain", content: "<p>Only words</p>" });
  const related = {
    ID: wordpress.site.post("plain").id,
    post_type: "post",
    post_status: "publish",
    post_title: "Plain",
  };
  const rest = { meta: { version: "1.0" }, acf: { notes: "<p>Now <b>faster</b></p>", related: [related] } };
  wordpress.site.addEntry("release", { title: "One", content: "", rest });
  zone = await startAppZone(APP, { WP_BASE_URL: wordpress.url });
  blog = `${zone.url}/company/news`;
});
test.afterAll(() => Promise.all([zone?.stop(), wordpress.close()]));

async function open(page, path) {
  const response = await page.goto(blog + path);
  await expect(page.locator('[data-bz-slot="Header"]')).toHaveAttribute("data-bz-state", "live");
  return response;
}

const styleOf = (locator, name) => locator.evaluate((element, key) => getComputedStyle(element)[key], name);

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("every slot is in the page, and a component that throws leaves the block as it was", async ({ page }) => {
    await page.goto(`${blog}/plans`);
    for (const text of [
      `Before ${TITLE}`,
      "Opening words",
      "Plan for teams",
      "As WordPress made it",
      "A chart",
      "Count 0",
    ]) {
      await expect(page.getByText(text)).toBeVisible();
    }
    await expect(page.getByRole("link", { name: "Features" })).toHaveAttribute("href", "/#features");
    await expect(page.locator('img[src="x"]')).toHaveCount(0);
    await page.goto(`${blog}/plans#plans`);
    await expect(page.getByText("Plan for teams")).toBeInViewport();
    await expect(page.getByText("Aside")).toBeInViewport();
    expect(zone.logs()).toMatch(/Broken threw on the server, so it is left out: no data/);
    expect(zone.logs()).toMatch(/Chart threw on the server, so only a browser .*window is not defined/);
    expect(zone.buildLog).toMatch(/exports Heder, which the blog does not use/);

    await page.goto(blog);
    await expect(page.getByRole("region", { name: "index" }).locator("a.tile").first()).toHaveText(/^From draft/);
    await expect(page.getByRole("search")).toHaveCount(0);
  });

  test("the recipe for fields shows an entry that has no text", async ({ page }) => {
    await page.goto(`${blog}/changelog/one`);
    const release = page.getByRole("region", { name: "Release" });
    await expect(release).toContainText("Version 1.0Now faster");
    await expect(release.getByRole("link", { name: "Plain" })).toHaveAttribute("href", "/company/news/plain");
  });

  test("the newsletter recipe sends its form", async ({ page }) => {
    await page.route("https://buttondown.com/**", (route) => route.fulfill({ body: route.request().postData() }));
    await page.goto(`${blog}/plain`);
    await page.getByLabel("Get the next post").fill("reader@example.com");
    await page.getByRole("button", { name: "Subscribe" }).click();
    await expect(page.locator("body")).toContainText("email=reader%40example.com");
  });
});

test("the header works on a 404, a refused preview, a form's reply and a 503, and its links leave the blog", async ({
  page,
}) => {
  const statuses = [];
  for (const path of [
    "/missing",
    "/preview/1?token=x",
    `/api/comments?post=${wordpress.site.post("plain").id}`,
    "/unseen",
  ]) {
    if (path === "/unseen") await wordpress.fault("500");
    statuses.push((await open(page, path)).status());
    if (path === "/missing") await expect(page.getByRole("heading", { level: 1 })).toHaveText("Lost");
    await page.getByRole("button", { name: "Add" }).click();
    await expect(page.getByText("Count 1")).toBeVisible();
    await expect(page.locator('meta[name="kind"]')).toHaveAttribute("content", "notice");
  }
  await wordpress.fault("none");
  expect(statuses).toEqual([404, 403, 200, 503]);
  await expect.poll(async () => (await fetch(`${blog}/unseen`)).status, { timeout: 20_000 }).toBe(404);

  await page.route(/:\d+\/(pricing)?$/, (route) => route.fulfill({ body: "The app" }));
  for (const [name, path] of [
    ["Pricing", "/pricing"],
    ["Features", "/#features"],
  ]) {
    await open(page, "/plain");
    await page.getByRole("link", { name }).click();
    await expect(page.locator("body")).toHaveText("The app");
    await expect(page).toHaveURL(zone.url + path);
  }
});

/** Opens the post, and returns what lets its scripts come. */
async function openWithoutScripts(page) {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/*.js", (route) => held.then(() => route.continue()));
  await page.goto(`${blog}/plans`, { waitUntil: "domcontentloaded" });
  return async () => {
    release();
    await expect(page.locator('[data-bz-props]:not([data-bz-state="live"])')).toHaveCount(0);
  };
}

for (const differs of [false, true]) {
  const how = differs ? "renders other elements than the server did" : "hydrates the server's elements";
  test(`when the script comes and ${how}, all that the reader has done stays`, async ({ page }) => {
    if (differs) await page.addInitScript(() => localStorage.setItem("differs", "yes"));
    const letScriptsCome = await openWithoutScripts(page);
    const seats = page.getByLabel("Seats");
    await page.getByRole("button", { name: "Add" }).click();
    await page.getByText("Terms").click();
    await page.getByLabel("Plan").selectOption("large");
    await page.getByLabel("Yearly").check();
    await seats.fill("1200");
    await seats.press("ArrowLeft");
    await seats.press("Enter");
    const served = await seats.elementHandle();
    const topOf = async () => (await page.getByText("Plan for teams").boundingBox()).y;
    const top = await topOf();

    await letScriptsCome();
    await expect(page.getByText("1200 only-in-pricing, sent 1200 large true")).toBeVisible();
    await expect(page).toHaveURL(`${blog}/plans`);
    await expect(seats).toBeFocused();
    expect(await seats.evaluate((field) => field.selectionStart)).toBe(3);
    expect(await served.evaluate((field) => field.isConnected)).toBe(!differs);
    await expect(page.getByLabel("Coupon")).toHaveCount(Number(differs));
    for (const text of ["Small print", "Count 1", "Drawn at 1"]) await expect(page.getByText(text)).toBeVisible();
    expect(await topOf()).toBeCloseTo(top, 0);
  });
}

test("a failure in the browser leaves the post", async ({ page }) => {
  await open(page, "/plans");
  await expect(page.locator('[data-bz-slot="Pricing"]')).toHaveAttribute("data-bz-state", "live");
  await page.getByLabel("Seats").fill("boom");
  await page.getByRole("button", { name: "Add" }).dblclick();
  await expect(page.locator('[data-bz-state="failed"]')).toHaveCount(2);
  for (const text of ["Opening words", "Plan for teams", "Count 2"]) await expect(page.getByText(text)).toBeVisible();
});

test("no script is asked for until the whole post is in the page", async ({ page }) => {
  await open(page, "/plain");
  const [loaded, ...scripts] = await page.evaluate(() => [
    performance.getEntriesByType("navigation")[0].domContentLoadedEventStart,
    ...performance
      .getEntriesByType("resource")
      .flatMap(({ name, startTime }) => (name.endsWith(".js") ? startTime : [])),
  ]);
  expect(scripts.map((asked) => asked > loaded)).toContain(true);
  expect(scripts.filter((asked) => asked <= loaded)).toEqual([]);
});

test("a page loads the scripts of its own live components alone, and names them all in its head", async ({ page }) => {
  async function scriptsOf(path) {
    const urls = [];
    const note = (request) => request.url().endsWith(".js") && urls.push(request.url());
    page.on("request", note);
    const html = await (await open(page, path)).text();
    page.off("request", note);
    expect(urls.filter((url) => !html.includes(new URL(url).pathname))).toEqual([]);
    return (await Promise.all(urls.map(async (url) => (await fetch(url)).text()))).join();
  }
  expect(await scriptsOf("/plain")).not.toMatch(/only-in-pricing|embed-subscribe/);
  expect(await scriptsOf("/plans")).toContain("only-in-pricing");
});

test("no style leaks either way, and the blog takes the app's font, colours and switch", async ({ page }) => {
  await open(page, "/plans");
  await page.addStyleTag({ content: "p { letter-spacing: 9px }" });
  const [title, words, own] = [page.locator("h1"), page.getByText("Opening words"), page.getByText("Plan for teams")];
  expect([await styleOf(title, "color"), await styleOf(title, "textTransform")]).toEqual(["rgb(2, 8, 23)", "none"]);
  expect([await styleOf(words, "letterSpacing"), await styleOf(words, "fontSize")]).toEqual(["normal", "18px"]);
  expect(await styleOf(words, "fontFamily")).toBe("Courier, monospace");
  expect((await words.boundingBox()).width).toBe(600);
  expect((await page.locator("#site-main").boundingBox()).y).toBeGreaterThanOrEqual(70);
  // The app's own rule, and the browser's size for a heading.
  expect([await styleOf(own, "color"), await styleOf(own, "fontSize")]).toEqual(["rgb(255, 0, 0)", "24px"]);
  expect(await styleOf(page.locator("section.card"), "display")).toBe("block");
  expect(await own.evaluate((element) => getComputedStyle(element).getPropertyValue("--radius"))).toBe("0");

  await page.getByRole("button", { name: "Theme" }).click();
  await expect(title).toHaveCSS("color", "rgb(248, 248, 248)");
  await page.evaluate(() => localStorage.setItem("theme", "dark"));
  await page.reload();
  await expect(title).toHaveCSS("color", "rgb(248, 248, 248)");
  // Hydration alone would keep the server's attribute.
  await expect(page.locator(".bar")).toHaveAttribute("data-theme", "dark");
});

test("a header that cannot render fails the build, which names the fix", async () => {
  const files = {
    "package.json": '{ "type": "module" }',
    "blog/blogzone.config.ts": 'export default { components: "../blog.js" };',
    "blog.js": 'export function Header() { throw new Error("useAuth needs its provider"); }',
  };
  await expect(startAppZone(files, {})).rejects.toThrow(/Header cannot render .*useAuth .*add that to Providers/);
});

test("the recipes compile with the example's settings", () => {
  const tsconfig = { extends: join(layout.spa.dir, "tsconfig.json"), include: ["src"] };
  const slots = readFileSync(join(layout.blog, "slots.d.ts"), "utf8");
  const dir = writeApp({ ...RECIPES, "blog/slots.d.ts": slots, "tsconfig.json": JSON.stringify(tsconfig) });
  const { stdout, status } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc"], { cwd: dir });
  rmSync(dir, { recursive: true });
  expect([String(stdout), status]).toEqual(["", 0]);
});

test("the analytics recipe loads its script only after a yes, and no other host's is allowed", async ({ page }) => {
  const asked = [];
  await page.route(/^https:/, (route) => {
    asked.push(new URL(route.request().url()).host);
    return route.fulfill({ contentType: "text/javascript", body: "window.counted = true" });
  });
  await open(page, "/plain");
  await expect(page.addScriptTag({ url: "https://other.example/a.js" })).rejects.toThrow();
  await expect(page.getByLabel("Consent")).toBeVisible();
  expect(asked).toEqual([]);
  await page.getByRole("button", { name: "Yes" }).click();
  await expect.poll(() => page.evaluate(() => window.counted)).toBe(true);
  await page.reload();
  await expect.poll(() => page.evaluate(() => window.counted)).toBe(true);
  await expect(page.getByLabel("Consent")).toHaveCount(0);
});

test.describe("an app of TanStack Router and CSS-in-JS", () => {
  let styled;
  test.beforeAll(async () => {
    test.setTimeout(200_000);
    styled = await startAppZone({ ...STYLED_APP, ...RECIPES }, { WP_BASE_URL: wordpress.url });
  });
  test.afterAll(() => styled?.stop());

  for (const javaScriptEnabled of [false, true]) {
    test(`is styled with scripts ${javaScriptEnabled ? "on" : "off"}, and its links load the app`, async ({
      browser,
    }) => {
      const page = await browser.newPage({ javaScriptEnabled });
      await page.goto(`${styled.url}/blog/plain`);
      await expect(page.locator('[data-bz-state="live"]')).toHaveCount(javaScriptEnabled ? 2 : 0);
      await expect(page.getByRole("button", { name: "Start" })).toHaveCSS("background-color", "rgb(13, 100, 90)");
      await expect(page.getByRole("link", { name: "Blog" }).first()).toHaveCSS("color", "rgb(13, 100, 90)");
      for (const [at, text] of ["styled-components", "Emotion", "goober"].entries())
        await expect(page.getByText(text)).toHaveCSS("padding-left", `${at + 1}px`);
      await page.route("**/pricing?seats=2", (route) => route.fulfill({ body: "The app" }));
      await page.getByRole("link", { name: "Pricing" }).click();
      await expect(page.locator("body")).toHaveText("The app");
      await page.close();
    });
  }
});
