import { expect, it } from "vitest";
import { extractJson } from "./json";

const POSTS = [{ id: 1, title: { rendered: "<b>[]</b>" }, tags: [] }];
const JSON_TEXT = JSON.stringify(POSTS);
const NOTICE = "<br />\n<b>Warning</b>: Undefined key [0] in {main} on line <b>12</b><br />\n";

it.each([JSON_TEXT, `\uFEFF${JSON_TEXT}`, NOTICE + JSON_TEXT, `Deprecated: on line 3${JSON_TEXT}\n`])(
  "finds the JSON in %j",
  (text) => {
    expect(extractJson(text, false)).toEqual(POSTS);
  },
);

it("finds an empty list after a notice", () => expect(extractJson(`${NOTICE}[]`, false)).toEqual([]));

it("allows text after JSON only in a reply labelled JSON", () => {
  expect(extractJson(`${JSON_TEXT}<!-- cached -->`, true)).toEqual(POSTS);
  expect(extractJson("<html><script>dataLayer = []</script></html>", false)).toBeUndefined();
});

it("takes no piece of a cut reply for the whole", () => {
  for (let length = 0; length < JSON_TEXT.length; length++) {
    expect(extractJson(JSON_TEXT.slice(0, length), true)).toBeUndefined();
    expect(extractJson(NOTICE + JSON_TEXT.slice(0, length), true)).toBeUndefined();
  }
});
