import { createElement } from "react";
import { expect, test } from "vitest";
import { beginPage } from "../../slots/in-app/server";
import { loadRenderer } from "../../slots/renderer";
import { checkComponents } from "./check";

const throwing = (message) => () => {
  throw new Error(message);
};

test.each([
  [
    "Footer",
    throwing("no router"),
    true,
    "faults",
    /^Footer cannot render on the server: no router\. .*Providers in blog/,
  ],
  ["Header", throwing("window is not defined"), true, "faults", /in an effect/],
  ["Header", () => null, true, "warnings", /renders nothing/],
  ["AfterPost", throwing("no provider"), true, "faults", /no provider/],
  ["AfterPost", throwing("window is not defined"), true, "warnings", /in an effect/],
  ["AfterPost", throwing("window is not defined"), false, "faults", /in an effect/],
  ["BeforePost", ({ post }) => post.fields.hero.src, true],
  ["PostLayout", ({ parts, post }) => createElement("div", { title: post.categories[0].name }, parts.body), true],
])("%s, as %s, live: %s, has %s", async (name, component, isLive, kind, line) => {
  const loaders = { [name]: async () => ({ [name]: component }) };
  const renderer = await loadRenderer(async () => ({ beginPage, collectors: [], loaders }), "http://localhost");
  const options = { file: "blog.tsx", names: [name], live: isLive ? [name] : [], path: "/blog" };
  const expected = { faults: [], warnings: [], ...(kind && { [kind]: [expect.stringMatching(line)] }) };
  expect(checkComponents(renderer, options)).toMatchObject(expected);
});
