// This site's components. The log names one that throws, once.
import { settings } from "../config";
import { build, perInstance } from "../instance";
import { messageOf } from "../log";
import { logOnce } from "../log-once";
import type { App } from "./app";
import { loadRenderer, type PageRenderer, type Renderer } from "./renderer";

const state = perInstance((): { app?: App; renderer?: Renderer; loading?: Promise<void> } => ({}));

export const hasSlot = (name: string): boolean => Boolean(build().app?.names.includes(name));

function note(name: string, error: unknown): void {
  const subject = `The component ${name}`;
  const outcome = build().app?.live[name] ? "so only a browser with JavaScript may show it" : "so it is left out";
  logOnce(`${subject} threw on the server, ${outcome}: ${messageOf(error)}`, { cause: "threw", subject });
}

/** Rendering cannot wait, so this comes first. */
export function loadComponents(): Promise<void> | undefined {
  const { app } = build();
  // In development, each save brings another.
  if (!app || app === state().app) return state().loading;
  state().app = app;
  state().loading = loadRenderer(app.server, settings().siteUrl).then(
    (loaded) => {
      state().renderer = loaded;
    },
    (error: unknown) => {
      for (const name of app.names) note(name, error);
    },
  );
  return state().loading;
}

/** Gives nothing if the site's own `collectStyles` throws. */
export function beginPage(): PageRenderer | undefined {
  try {
    return state().renderer?.beginPage();
  } catch (error) {
    for (const name of build().app?.names ?? []) note(name, error);
    return undefined;
  }
}

/** Gives nothing if the component throws. */
export function renderSlot(page: PageRenderer | undefined, ...[name, ...rest]: Parameters<PageRenderer["render"]>) {
  try {
    return page?.render(name, ...rest);
  } catch (error) {
    note(name, error);
    return undefined;
  }
}
