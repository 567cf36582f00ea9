import { createElement } from "react";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import type { CollectStyles, SlotProps } from "../../../blog/slots";
import { ROOT_TAG } from "../names";
import { emotion } from "./collectors";
import { atPlace, type Component, type Frame, inFrame, partProps } from "./frame";

export * from "./collectors";

export interface Placing {
  /** The slot's number in the page. */
  place: number;
  /** Of a layout. */
  parts?: string[];
  isLive?: boolean;
}

/** The slots of one page share their CSS-in-JS, so that each rule is written once. */
export function beginPage(libraries: CollectStyles[]) {
  const collectors = [emotion, ...libraries].map((collect) => collect());
  const tags = (isFirst: boolean): string =>
    collectors.map(({ prepend = false, tags }) => (prepend === isFirst ? tags() : "")).join("");

  function render(component: Component, frame: Frame, props: SlotProps, { place, parts = [], isLive }: Placing) {
    const content = atPlace(place, createElement(component, { ...props, ...partProps(parts) }));
    const framed = inFrame(frame, props, createElement(ROOT_TAG, null, content));
    const tree = collectors.reduce((children, { wrap }) => wrap?.(children) ?? children, framed);
    const html = isLive ? renderToString(tree) : renderToStaticMarkup(tree).replaceAll(/<\/?bz-root>/g, "");
    return collectors.reduce((text, { read }) => read?.(text) ?? text, html);
  }
  /** For before and after the page's stylesheet. */
  return { render, styles: () => ({ before: tags(true), after: tags(false) }) };
}
