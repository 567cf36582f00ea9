// Files in this folder are built by the app's Vite, with the app's React, which may be 18.
import { type ComponentType, createElement, type ReactNode } from "react";
import type { SlotProps } from "../../../blog/slots";
import { ROOT_TAG } from "../names";

export type Component = ComponentType<Record<string, unknown>>;

export interface Frame {
  /** One of routers.ts. */
  Router?: Component;
  Providers?: Component;
}

export function inFrame(
  { Router, Providers }: Frame,
  { page, language, root, translations }: SlotProps,
  content: ReactNode,
): ReactNode {
  const provided = Providers ? createElement(Providers, { page, language, root, translations }, content) : content;
  return Router ? createElement(Router, { path: page.path }, provided) : provided;
}

/** More than a page has slots. */
const PLACES = 511;

/**
 * `useId` counts from a component's place in the tree. Giving each slot its own place keeps their ids apart, while the
 * providers' ids, which Ant Design puts in its class names, are the same for all.
 */
export const atPlace = (place: number, content: ReactNode): ReactNode =>
  createElement(ROOT_TAG, null, ...Array.from({ length: PLACES }, (_, at) => (at === place % PLACES ? content : null)));

/** The same object each time, or React 19 would empty the element. */
const NOT_REACTS = { __html: "" };

/** A layout's `parts` and `children`. Each is an empty element, which the engine fills and React leaves alone. */
export function partProps(names: string[], place?: (name: string, holder: HTMLElement | null) => void): object {
  const parts = names.map((name) =>
    createElement("div", {
      key: name,
      "data-bz-holds": name,
      ref: place && ((holder: HTMLElement | null) => place(name, holder)),
      // biome-ignore lint/security/noDangerouslySetInnerHtml: it is empty
      dangerouslySetInnerHTML: NOT_REACTS,
      suppressHydrationWarning: true,
    }),
  );
  return names.length ? { parts: Object.fromEntries(names.map((name, at) => [name, parts[at]])), children: parts } : {};
}
