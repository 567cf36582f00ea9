// Routers for the app's components. The app is not running here, so each of its links loads a page.
// Each is made from the exports of the app's own copy of the library.
import { createContext, createElement, type ReactNode, useContext, useState } from "react";
import type { Component } from "./frame";

type Props = { path: string; children?: ReactNode };
type To = string | { pathname?: string; search?: string; hash?: string };
type Options = { replace?: boolean };

const createHref = (to: To): string => (typeof to === "string" ? to : [to.pathname, to.search, to.hash].join(""));

function leave(to: To | number | null, { replace }: Options = {}): void {
  if (typeof to === "number") history.go(to);
  else location[replace ? "replace" : "assign"](createHref(to ?? ""));
}

export function reactRouter({ Router }: { Router: Component }) {
  const push = (to: To): void => leave(to);
  const navigator = { createHref, push, go: push, replace: (to: To) => leave(to, { replace: true }) };
  return ({ path, children }: Props) => createElement(Router, { location: path, navigator }, children);
}

interface DataRouter {
  createMemoryRouter(routes: object[], options: object): object;
  RouterProvider: Component;
  useRouteError(): unknown;
}

const Content = createContext<ReactNode>(null);
const Page = (): ReactNode => useContext(Content);

/** In place of React Router's own error page. */
function Rethrow({ useRouteError }: Pick<DataRouter, "useRouteError">): never {
  throw useRouteError();
}

/** For hooks such as `useNavigation` and `useMatches`. */
export function dataRouter({ createMemoryRouter, RouterProvider, useRouteError }: DataRouter) {
  const errorElement = createElement(Rethrow, { useRouteError });
  const routes = [{ path: "*", element: createElement(Page), errorElement }];
  return ({ path, children }: Props) => {
    const [router] = useState(() =>
      Object.assign(createMemoryRouter(routes, { initialEntries: [path] }), { navigate: leave }),
    );
    return createElement(Content.Provider, { value: children }, createElement(RouterProvider, { router }));
  };
}

interface TanStackRouter {
  createRouter(options: object): { buildLocation(options: object): { href: string } };
  createRootRoute(): object;
  createMemoryHistory(options: object): object;
  RouterContextProvider: Component;
}

export function tanStackRouter(library: TanStackRouter) {
  function routerAt(path: string): object {
    const history = library.createMemoryHistory({ initialEntries: [path] });
    const router = library.createRouter({ routeTree: library.createRootRoute(), history });
    const navigate = async (options: Options & { href?: string }): Promise<void> =>
      leave(options.href ?? router.buildLocation(options).href, options);
    return Object.assign(router, { navigate, preloadRoute: async () => {} });
  }
  return ({ path, children }: Props) => {
    const [router] = useState(() => routerAt(path));
    return createElement(library.RouterContextProvider, { router }, children);
  };
}
