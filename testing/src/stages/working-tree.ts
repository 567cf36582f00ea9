import { cpSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import ignore from "ignore";
import { PACKAGE } from "../../../cli/local/package";

/** For tests: the checkout as a clone would be if everything were committed. */
export function copyWorkingTree(target: string): void {
  const ignored = ignore()
    .add(readFileSync(join(PACKAGE, ".gitignore"), "utf8"))
    .add(".git");
  const filter = (path: string): boolean =>
    path === PACKAGE || !ignored.ignores(relative(PACKAGE, path) + (statSync(path).isDirectory() ? "/" : ""));
  cpSync(PACKAGE, target, { recursive: true, filter });
}
