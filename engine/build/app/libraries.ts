// The routers and CSS-in-JS libraries that the blog sets up by itself.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

/** A function of slots/in-app/, and the exports of a package that it is given. */
export interface Library {
  maker: string;
  from: string;
  names: string[];
  /** Where the package is imported from. */
  dir: string;
}

/** The folder of an installed package, whose `exports` may hide its manifest. */
export function packageDir(name: string, from: string): string | undefined {
  const dir = join(from, "node_modules", name);
  if (existsSync(join(dir, "package.json"))) return realpathSync(dir);
  return from === dirname(from) ? undefined : packageDir(name, dirname(from));
}

/** `majorOf` gives 0 for a package that the app does not depend on. `code` is the app's source. */
export function routerOf(dir: string, majorOf: (name: string) => number, code: () => string): Library | undefined {
  const from = ["react-router-dom", "react-router"].find((name) => majorOf(name) >= 6);
  if (majorOf("@tanstack/react-router")) {
    const names = ["createRouter", "createRootRoute", "createMemoryHistory", "RouterContextProvider"];
    return { maker: "tanStackRouter", from: "@tanstack/react-router", names, dir };
  }
  if (!from) return undefined;
  // A data router is more than twice the script.
  return /\bcreate(Browser|Hash|Memory)Router\b/.test(code())
    ? { maker: "dataRouter", from, names: ["createMemoryRouter", "RouterProvider", "useRouteError"], dir }
    : { maker: "reactRouter", from, names: ["Router"], dir };
}

export function collectorsOf(dir: string, majorOf: (name: string) => number): Library[] {
  const found: Library[] = [];
  if (majorOf("styled-components"))
    found.push({ maker: "styledComponents", from: "styled-components", names: ["ServerStyleSheet"], dir });
  // It must be the copy that antd uses, which pnpm shows to antd alone.
  const antd = majorOf("antd") >= 5 && packageDir("antd", dir);
  const names = ["createCache", "StyleProvider", "extractStyle"];
  if (antd) found.push({ maker: "antDesign", from: "@ant-design/cssinjs", names, dir: antd });
  return found;
}
