import { expect, test } from "vitest";
import { wrongImports } from "./lint-imports";

test.for([
  ["engine/routes/a.ts", "../content/b", true],
  ["engine/html/styles/a.ts", "../images", true],
  ["engine/html/a.ts", "../clock", true],
  ["cli/commands/a.ts", "../../engine", true],
  ["engine/store/a.test.ts", "../routes", true],
  ["engine/html/styles/a.ts", "../../images/b", false],
  ["engine/store/a.ts", "../content/b", false],
  ["engine/routes/a.ts", "../test/support/b", false],
  ["engine/build/a.ts", "../../cli/local/b", false],
  ["cli/commands/a.ts", "../../engine/html", false],
  ["cli/hosts/a.ts", "../commands/b", false],
  ["spa/src/a.ts", "../../engine", false],
  ["engine/misc/a.ts", "./b", false],
] as const)("%s may import %s: %s", ([file, name, isAllowed]) => {
  expect(wrongImports([file], () => `import { b } from "${name}";`)).toHaveLength(isAllowed ? 0 : 1);
});
