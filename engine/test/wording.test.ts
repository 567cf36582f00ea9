// Every page speaks the language of its URL or post, and keeps the reader in it.
import { companySite } from "@blogzone/testing/wordpress";
import { expect, test } from "vitest";
import { PLUGIN, SITE, simulate } from "./support/simulated";

const start = (options = {}) => simulate({ site: companySite(), plugin: PLUGIN, ...options });
const form = (fields, headers = {}) => ({
  method: "POST",
  body: new URLSearchParams(fields),
  headers: { origin: SITE, ...headers },
});

test("a French post has French labels, and its links stay in French", async () => {
  const strings = { post: { tags: "Labels" }, fr: { comments: { submit: "Envoyer" } } };
  const { get } = await start({ config: { strings } });
  const page = await get("/blog/fr/marees");
  expect(page.all(".terms dt, #respond button, .skip-link").join()).toBe(
    "Aller au contenu,Catégories,Étiquettes,Envoyer",
  );
  expect(page.all(".site-footer a").join()).toBe("Accueil,Blog,Mon espace,Flux RSS");
  expect(page.all(".site-footer a", "href")).toEqual(["/", "/blog/fr", "/dashboard", "/blog/fr/feed.xml"]);
  expect(page.all(".post > header nav a", "href")[0]).toBe("/blog/fr");
  expect((await get("/blog/tides")).all(".terms dt, #respond button").join()).toBe("Categories,Labels,Post comment");
});

test("the switcher leads to a translation, or else to its language's root", async () => {
  const page = await (await start()).get("/blog/fr/a-propos");
  expect(page.all(".languages a", "href")).toEqual(["/blog/about", "/blog/fr/a-propos", "/blog/ar"]);
  expect(page.all(".languages [aria-current]")).toEqual(["Français"]);
});

test("notices and forms' replies are in the language of their URL or post", async () => {
  let isDown = false;
  const host = (request, wordpress) => (isDown ? new Response("", { status: 500 }) : wordpress(request));
  const { get, site } = await start({ host, moderatesComments: true });
  const missing = await get("/blog/ar/nothing-here");
  expect([missing.heading, missing.all("html", "dir")]).toEqual(["الصفحة غير موجودة", ["rtl"]]);
  expect([missing.all(".search", "action"), missing.all(".notice > a", "href")]).toEqual([["/blog/ar"], ["/blog/ar"]]);
  const offline = await get("/_next/static/blogzone/offline.html?at=/blog/ar/a-post");
  expect(offline.all("html", "dir")).toEqual(["rtl"]);

  const comment = { post: site.post("marees").id, name: "Léa", email: "lea@example.com", comment: "Bravo" };
  const send = (fields, headers?) => get("/blog/api/comments", form({ ...comment, ...fields }, headers));
  expect((await send({})).heading).toBe("Merci");
  expect((await send({ email: "lea@" })).all("[role=alert]")).toEqual(["Cette adresse e-mail n’est pas valide."]);
  const referer = `${SITE}/blog/fr/marees`;
  expect((await send({ post: "" }, { referer })).heading).toBe("Le formulaire n’a pas été envoyé");

  isDown = true;
  expect((await send({ post_path: "/blog/fr/marees", comment: "Encore" })).heading).toBe("Laisser un commentaire");
  expect((await get("/blog/fr/seulement")).heading).toBe("De retour dans un instant");
});

test("a site with one language gets that language's words and dates", async () => {
  const { get } = await simulate({ plugin: { ...PLUGIN, language: "de_DE", dateFormat: "F j, Y" } });
  const page = await get("/blog");
  expect(page.all(".pagination a")).toEqual(["Ältere Beiträge"]);
  expect(page.all(".card time")[0]).toMatch(/^\d+\. \p{L}+ \d{4}$/u);
});

test("a static front page leads on to the posts, and a page among search results says that it is one", async () => {
  const site = companySite();
  const { get } = await start({ site, frontPage: site.post("welcome").id, postsPage: site.post("journal").id });
  const front = await get("/blog/fr");
  expect([front.all(".post > header nav"), front.all(".to-posts a", "href")]).toEqual([[], ["/blog/fr/carnet"]]);
  const results = await get("/blog/fr?s=propos");
  expect([results.all(".card .eyebrow"), results.all(".card time")]).toEqual([["Page"], []]);
});

test("an entry of a custom type shows its list, its terms and its comments", async () => {
  const config = { types: { release: { path: "changelog" } }, taxonomies: { topic: { path: "topics" } } };
  const { get, site } = await start({ config });
  const entry = Object.assign(site.post("v1-fr"), { commentsOpen: true, title: "La <em>première</em>" });
  const comment = { post: entry.id, name: "Léa", email: "lea@example.com", comment: "Bravo" };
  const page = await get((await get("/blog/api/comments", form(comment))).headers.location);
  expect([page.all("h1 em"), page.all(".comment > div")]).toEqual([["première"], ["Bravo"]]);
  expect(page.all(".post > header nav a, .terms a", "href")).toEqual([
    "/blog/fr",
    "/blog/fr/changelog",
    "/blog/fr/topics/securite",
  ]);
});
