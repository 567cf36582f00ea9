import { createElement, useId } from "react";
import { expect, test, vi } from "vitest";
import { beginPage } from "./server";

const SHARED = {
  page: { kind: "post", path: "/blog/fr/marees" },
  language: "fr-FR",
  root: "/blog/fr",
  translations: [],
};

test("providers get what every slot gets, and no more", () => {
  const frame = { Providers: vi.fn(({ children }) => children) };
  const props = { ...SHARED, post: { title: "Marées" } };
  expect(beginPage([]).render(({ post }) => post.title, frame, props, { place: 0 })).toBe("Marées");
  expect(frame.Providers.mock.calls[0][0]).toEqual({ ...SHARED, children: expect.anything() });
});

const Id = () => useId();
const WithId = ({ children }) => createElement("p", { title: useId() }, children);

test("each slot has ids of its own, and the providers have the same in all", () => {
  const page = beginPage([]);
  const slots = [0, 1, 2, 300].map((place) => page.render(Id, { Providers: WithId }, SHARED, { place }).split(">"));
  expect([0, 1].map((at) => new Set(slots.map((pieces) => pieces[at])).size)).toEqual([1, 4]);
});
