import { posix } from "node:path";
import { expect, test } from "vitest";
import { read, repository, shell } from "../test/harness";

/** Types alone, the tools of a local run, and what only this repository's own tests reach. */
const NOT_INSTALLED = /^(hast|mdast|@babel\/types|msw|@php-wasm\/.*|@blogzone\/testing)$/;

test("the package holds or depends on all that it imports, and holds nothing built or secret", async () => {
  const [{ files }] = JSON.parse(await shell(repository, "npm", "pack", "--dry-run", "--json"));
  const names = files.map(({ path }) => path);
  const { dependencies, peerDependencies } = JSON.parse(read(repository, "package.json"));
  const isPacked = (path) => ["", ".ts", ".tsx", ".d.ts", "/index.ts"].some((ending) => names.includes(path + ending));
  const missing = names
    .filter(
      (name) => /^(engine|scripts|testing|wordpress)\/.*\.(tsx?|mjs)$/.test(name) && !name.includes("starter/posts"),
    )
    .flatMap((name) =>
      [...read(repository, name).matchAll(/(?:^(?:import|export|\})[^"\n]* from |\bimport\()"([^"]+)"/gm)].flatMap(
        ([, source]) => {
          const pack = /^(@[^/]+\/)?[^/]+/.exec(source)[0];
          const isThere = source.startsWith(".")
            ? isPacked(posix.join(posix.dirname(name), source).replace(/\/$/, ""))
            : source.startsWith("node:") ||
              pack in { ...dependencies, ...peerDependencies } ||
              NOT_INSTALLED.test(pack);
          return isThere ? [] : `${name}: ${source}`;
        },
      ),
    );
  expect(missing).toEqual([]);
  expect(names.filter((name) => /(^|\/)((node_modules|dist|\.next|\.blogzone)\/|\.env)|\.test\./.test(name))).toEqual(
    [],
  );
}, 60_000);
