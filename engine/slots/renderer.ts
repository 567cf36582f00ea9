// Runs a site's components on the server.
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import type { CollectStyles, SlotProps } from "../../blog/slots";
import type { Component } from "./in-app/frame";
import type { beginPage, Placing } from "./in-app/server";
import { COLLECT_STYLES, ROUTER } from "./names";

export interface ServerModule {
  beginPage: typeof beginPage;
  collectors: CollectStyles[];
  loaders: Record<string, () => Promise<Record<string, unknown>>>;
}

/** Names that the components' code has besides Node's. */
export interface Globals {
  fetch(): Promise<never>;
  blogzoneBrowser: typeof BROWSER;
}

/** One CommonJS file, or in development what has Vite load the modules. */
export type ServerCode = string | ((globals: Globals) => Promise<ServerModule>);

export interface PageRenderer extends Pick<ReturnType<typeof beginPage>, "styles"> {
  /** Throws what the component threw, now or as it was imported. */
  render(name: string, props: SlotProps, placing: Placing): string;
}

export interface Renderer {
  beginPage(): PageRenderer;
  /** Throws what the export threw as it was imported. */
  exported(name: string): unknown;
}

const nothing = (): null => null;
const EMPTY_STORAGE = {
  getItem: nothing,
  setItem: nothing,
  removeItem: nothing,
  clear: nothing,
  key: nothing,
  length: 0,
};

/**
 * What components often read as they render, as a first visitor on a wide screen has it. There is still no `window` or
 * `document`, since libraries test for those to know that they are on a server.
 */
export const BROWSER = {
  localStorage: EMPTY_STORAGE,
  sessionStorage: EMPTY_STORAGE,
  matchMedia: () => ({ matches: false, addEventListener: nothing, removeEventListener: nothing }),
  location: new URL("http://localhost"),
  innerWidth: 1280,
  scrollY: 0,
};

/** The page is the same for every reader, and a request that failed unheard would end the process. */
export const neverAnswer = (): Promise<never> => new Promise(() => {});

/** From a string, so that Next does not compile it again. */
export function runCommonJs<Exports>(code: string, globals: object): Exports {
  const module = { exports: {} };
  const given = { module, require: createRequire(process.execPath), ...globals };
  compileFunction(code, Object.keys(given), { filename: "components.js" })(...Object.values(given));
  return module.exports as Exports;
}

export async function loadRenderer(code: ServerCode, origin: string): Promise<Renderer> {
  const browser = { ...BROWSER, location: new URL(origin) };
  const globals = { fetch: neverAnswer, blogzoneBrowser: browser };
  const server = typeof code === "string" ? runCommonJs<ServerModule>(code, globals) : await code(globals);
  const loaded = new Map<string, () => unknown>();
  for (const [name, load] of Object.entries(server.loaders)) {
    const get = await load().then(
      (exports) => () => exports[name],
      (error: unknown) => (): never => {
        throw error;
      },
    );
    loaded.set(name, get);
  }
  const exported = <Value = Component>(name: string) => loaded.get(name)?.() as Value | undefined;

  function beginPage(): PageRenderer {
    const page = server.beginPage(server.collectors.concat(exported<CollectStyles>(COLLECT_STYLES) ?? []));
    function render(name: string, props: SlotProps, placing: Placing): string {
      const component = exported(name);
      if (!component) throw new Error("its module did not finish loading");
      browser.location = new URL(props.page.path, origin);
      // What providers draw has no place in a <head>.
      const frame = name === "Head" ? {} : { Router: exported(ROUTER), Providers: exported("Providers") };
      return page.render(component, frame, props, placing);
    }
    return { render, styles: page.styles };
  }
  return { beginPage, exported };
}
