// Brings a page's components alive. Each is hydrated in a root of its own, so one that fails leaves the others and the
// post alone, and all share one copy of the app's providers.
import { Component as Base, createElement, type ReactNode, Suspense, startTransition, useLayoutEffect } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { ROOT_TAG, ROUTER } from "../names";
import { Capture, Contexts, Provide } from "./contexts";
import { atPlace, type Component, inFrame, partProps } from "./frame";
import { Island } from "./island";
import { leadToApp } from "./leaving";
import { followScheme } from "./scheme";

type Exports = Record<string, Component | undefined>;

/** React logs the error. */
class Guard extends Base<{ onError(): void; children?: ReactNode }> {
  override state = { failed: false };
  static getDerivedStateFromError = (): object => ({ failed: true });
  override componentDidCatch(): void {
    this.props.onError();
  }
  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

function Mounted({ onMount, children }: { onMount(): void; children?: ReactNode }): ReactNode {
  useLayoutEffect(onMount, [onMount]);
  return children;
}

function bringAlive(island: Island, component: Component, contexts: Contexts): void {
  const parts = partProps([...island.parts.keys()], (name, holder) => island.placePart(name, holder));
  const content = atPlace(island.place, createElement(component, { ...island.props, ...parts }));
  const mounted = createElement(Mounted, { onMount: island.prepare() }, content);
  const provided = createElement(Provide, { from: contexts }, mounted);
  const tree = createElement(Guard, { onError: () => island.giveUp(true) }, provided);
  // A transition renders in slices, between which the page answers the reader.
  startTransition(() => {
    if (!island.container.firstChild) return createRoot(island.container).render(tree);
    // A signed-in reader's header differs from the server's as a matter of course. React then renders it afresh.
    hydrateRoot(island.container, tree, { onRecoverableError: () => {} });
  });
}

/** An element that a provider draws round its children may carry the theme. Each slot has the server's copy of it. */
function followWrappers(home: Element, islands: Island[]): void {
  const originals: Element[] = [];
  for (let each = home.querySelector(ROOT_TAG)?.parentElement; each && each !== home; each = each.parentElement)
    originals.unshift(each);
  for (const [depth, original] of originals.entries()) {
    original.toggleAttribute("data-bz-wraps", true);
    for (const copy of islands.flatMap(({ wrappers }) => wrappers[depth] ?? [])) {
      for (const name of copy.getAttributeNames()) if (!original.hasAttribute(name)) copy.removeAttribute(name);
      for (const { name, value } of original.attributes) if (name !== "id") copy.setAttribute(name, value);
    }
  }
}

/** Ends the task, so that running a large script is several short ones. */
const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** `routed` are the exports that import the app's router. */
export async function start(loaders: Record<string, () => Promise<Exports>>, routed: string[]): Promise<void> {
  if (document.readyState === "loading") await new Promise((done) => addEventListener("DOMContentLoaded", done));
  const islands = [...document.querySelectorAll<HTMLElement>("[data-bz-props]")].map((each) => new Island(each));
  if (!islands[0]) return;
  const names = new Set(["Providers", ...islands.map(({ name }) => name)]);
  const loaded: Exports = {};
  for (const name of routed.some((each) => names.has(each)) ? [ROUTER, ...names] : names) {
    Object.assign(loaded, await loaders[name]?.().catch(reportError));
    await pause();
  }
  const waiting = new Set(islands);
  function giveUp(): void {
    for (const island of waiting) island.giveUp();
  }
  // Without its providers, a component might take a signed-in reader for a stranger.
  if (loaders.Providers && !loaded.Providers) return giveUp();
  leadToApp();
  followScheme();

  // Providers may draw something of their own, such as toasts.
  const home = document.body.appendChild(document.createElement("div"));
  const contexts = new Contexts();
  contexts.subscribe(() => {
    followWrappers(home, islands);
    for (const island of waiting) {
      const component = loaded[island.name];
      if (component) bringAlive(island, component, contexts);
      else island.giveUp();
    }
    waiting.clear();
  });
  const capture = createElement(ROOT_TAG, null, createElement(Capture, { into: contexts }));
  const framed = inFrame({ Router: loaded[ROUTER], Providers: loaded.Providers }, islands[0].props, capture);
  const tree = createElement(Guard, { onError: giveUp }, createElement(Suspense, null, framed));
  startTransition(() => createRoot(home).render(tree));
}
