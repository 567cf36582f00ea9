import { expect, test } from "vitest";
import { addressUpdater } from "./addresses";

const update = addressUpdater(
  [
    { wordpress: "http://127.0.0.1:4000", blog: "http://localhost:3000/blog" },
    { wordpress: "http://127.0.0.1:5000", blog: "https://example.com/blog" },
  ],
  { wordpress: "http://127.0.0.1:5000", blog: "http://localhost:8080/blog" },
);

test.each([
  ['<img src="http://127.0.0.1:4000/a.jpg">', '<img src="http://127.0.0.1:5000/a.jpg">'],
  ["http://localhost:3000/blog/a https://example.com/blog", "http://localhost:8080/blog/a http://localhost:8080/blog"],
  [String.raw`"http:\/\/localhost:3000\/blog\/a"`, String.raw`"http:\/\/localhost:8080\/blog\/a"`],
  [String.raw`http:\\\/\\\/127.0.0.1:4000\\\/a`, String.raw`http:\\\/\\\/127.0.0.1:5000\\\/a`],
])("moves %s", (text, moved) => {
  expect(update(text)).toBe(moved);
});

test.each(["http://127.0.0.1:40001/a", "http://localhost:3000/blogroll", "https://example-com/blog"])(
  "leaves %s",
  (text) => expect(update(text)).toBe(text),
);
