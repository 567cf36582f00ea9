import { execFileSync } from "node:child_process";
import pLimit from "p-limit";
import { expect } from "vitest";
import { type BuiltBlog, newReader, PLUGIN, test } from "../support/built-blog";
import { ARTICLE } from "../support/sites";

const kilobytes = (...command: string[]) => Number.parseInt(`${execFileSync(command[0], command.slice(1))}`, 10);
const footprint = ({ zone, dataDir }: BuiltBlog) => ({
  disk: kilobytes("du", "-sk", dataDir),
  memory: kilobytes("ps", "-o", "rss=", "-p", `${zone.pid}`),
});

// A tenth of the 10,000 that `npm run bench -- junk` sends.
test("junk URLs and searches fill neither disk nor memory", { timeout: 300_000 }, async ({ start }) => {
  const target = await start({ plugin: PLUGIN });
  await target.page(ARTICLE);
  const before = footprint(target);
  const kinds = ["/blog/junk-", "/blog?s=junk", "/blog/tag/junk-", "/blog/junk.php/", `${ARTICLE}?junk=`];
  const limit = pLimit(8);
  const scanner = newReader();
  const junk = Array.from({ length: 1000 }, (_, n) =>
    limit(() => target.get(kinds[n % kinds.length] + n, scanner).then((r) => r.status)),
  );
  expect(new Set(await Promise.all(junk))).toEqual(new Set([200, 404]));

  const after = footprint(target);
  expect(after.disk - before.disk).toBeLessThan(500);
  expect(after.memory).toBeLessThan(400_000);
  // Nor did the junk push a real page out of the cache.
  await target.wordpress.fault("down");
  await target.page(ARTICLE);
});
