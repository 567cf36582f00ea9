import { expect, onTestFinished, test } from "vitest";
import { directoryOf } from "../../cli/test/fronts";
import { withBlogzone } from "../adapters/next-config";
import { toEngine } from "../adapters/next-rewrites";
import { ownPaths } from "./own-paths";

const STOCK = withBlogzone({}, { basePath: "/blog", hasOwnRoutes: false });

function pathsWith(files, config = {}) {
  const { dir, remove } = directoryOf(
    Object.fromEntries(["app/[[...path]]/route.ts", ...files].map((file) => [file, ""])),
  );
  onTestFinished(remove);
  return ownPaths(dir, { ...STOCK, ...config });
}

test.each([
  ["app/layout.tsx", []],
  ["app/blog/picks/page.tsx", ["/blog/picks"]],
  ["app/(shop)/blog/@aside/shop/[item]/page.jsx", ["/blog/shop/"]],
  ["app/blog/café/route.ts", ["/blog/caf"]],
  ["app/robots.ts", ["/robots"]],
  ["app/blog/icon.png", ["/blog/icon"]],
  ["public/blog/press kit.pdf", ["/blog/press%20kit.pdf"]],
  ["proxy.ts", ["/"]],
])("%s leaves %j to Next", async (file, paths) => expect(await pathsWith([file])).toEqual(paths));

test.each([
  { headers: () => [{ source: "/a" }] },
  { redirects: () => [] },
  { rewrites: () => ({ beforeFiles: toEngine({}), fallback: [{}] }) },
])("rules in next.config leave everything to Next: %#", async (config) =>
  expect(await pathsWith([], config)).toEqual(["/"]),
);
