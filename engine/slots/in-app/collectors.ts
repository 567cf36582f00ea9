// The styles of the common CSS-in-JS libraries. Each is made from the exports of the app's own copy.
import { createElement, type ReactNode } from "react";
import type { CollectStyles } from "../../../blog/slots";
import type { Component } from "./frame";

/** Emotion writes a style beside each element, and again in each slot. Material UI and Chakra use it. */
export const emotion: CollectStyles = () => {
  const found = new Set<string>();
  return {
    read: (html) => html.replace(/<style data-emotion=.*?<\/style>/gs, (tag) => found.add(tag) && ""),
    tags: () => [...found].join(""),
  };
};

interface StyledComponents {
  ServerStyleSheet: new () => { collectStyles(children: ReactNode): ReactNode; getStyleTags(): string };
}

export const styledComponents =
  ({ ServerStyleSheet }: StyledComponents): CollectStyles =>
  () => {
    const sheet = new ServerStyleSheet();
    return { wrap: (children) => sheet.collectStyles(children), tags: () => sheet.getStyleTags() };
  };

interface AntDesign {
  createCache(): object;
  StyleProvider: Component;
  extractStyle(cache: object): string;
}

export const antDesign =
  ({ createCache, StyleProvider, extractStyle }: AntDesign): CollectStyles =>
  () => {
    const cache = createCache();
    return {
      wrap: (children) => createElement(StyleProvider, { cache }, children),
      tags: () => extractStyle(cache),
      prepend: true,
    };
  };
