import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { read, repository } from "./harness";

// Outside a site's root, these fetch and run whatever a registry has under that name.
test("no page has a package runner look for blogzone", () => {
  const docs = readdirSync(join(repository, "docs"), { recursive: true }).map((name) => `docs/${name}`);
  const pages = ["README.md", "CHANGELOG.md", ...docs.filter((name) => name.endsWith(".md"))];
  expect(pages).toContain("docs/going-live.md");
  expect(
    pages.filter((name) => /\b(npx|bunx|dlx|npm exec)( -y| --yes)? blogzone\b/.test(read(repository, name))),
  ).toEqual([]);
});
