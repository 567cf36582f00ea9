import { expect, test } from "vitest";
import { stockStrings } from "../i18n";
import { parseSiteConfig } from "./parse-site";
import { completeStrings, looksLikeLanguage } from "./rewording";

const wordsOf = (config, language: string, isDefault = false) =>
  completeStrings(parseSiteConfig(config), language, isDefault);

test.each([
  ["en-GB", 1200, "1,200 comments"],
  ["fr-FR", 0, "Commentaires"],
  ["fr-CA", 1, "1 commentaire"],
  ["de-DE", 1200, "1.200 Kommentare"],
  ["es-MX", 2, "2 comentarios"],
  ["pt-BR", 1, "1 comentário"],
  ["ja", 1, "1件のコメント"],
  ["ar", 2, "تعليقان"],
  ["ar-EG", 3, "3 تعليقات"],
  ["ar", 11, "11 تعليقًا"],
  ["ar", 100, "100 تعليق"],
  ["ru", 21, "21 comments"],
])("%s counts %i comments as %s", (language, count, title) => {
  expect(stockStrings(language).comments.title(count)).toBe(title);
});

test("labels at the top are for the default language, whichever it is, and leave their neighbours", () => {
  const config = { strings: { list: { newer: "Neuer", page: (n) => `S. ${n}` } } };
  const { list } = wordsOf(config, "de-DE", true);
  expect([list.newer, list.older, list.page(2)]).toEqual(["Neuer", "Ältere Beiträge", "S. 2"]);
  expect(wordsOf(config, "fr").list.newer).toBe("Plus récents");
  expect(wordsOf({ ...config, language: "de" }, "de-CH").list.newer).toBe("Neuer");
});

test("a region's labels go over its language's, and those over the top ones", () => {
  const strings = { blog: "top", untitled: "top", backToBlog: "top", pt: { blog: "pt", untitled: "pt" } };
  const config = { strings: { ...strings, pt_br: { blog: "BR" } } };
  expect(wordsOf(config, "pt-BR", true)).toMatchObject({ blog: "BR", untitled: "pt", backToBlog: "top" });
  expect(wordsOf(config, "pt-PT")).toMatchObject({ blog: "pt", backToBlog: "Voltar ao blog" });
});

test("a language that has no stock words is English where the site gives none", () => {
  const { search } = wordsOf({ strings: { it: { search: { submit: "Cerca" } } } }, "it-IT");
  expect([search.submit, search.label]).toEqual(["Cerca", "Search the blog"]);
});

test("no label can be taken for a language", () => {
  expect(Object.keys(stockStrings("en")).filter(looksLikeLanguage)).toEqual([]);
});
