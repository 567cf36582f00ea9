import { expect, test } from "vitest";
import { Plan } from "../../edit/plan";
import { folder } from "../../test/harness";
import { planVitePlugin, removeVitePlugin } from "./vite-plugin";

const planFor = (text) => new Plan(folder({ "vite.config.ts": text }));
const LINE = "import { blogzone } from './blog/vite.mjs'";

test.each([
  [
    "import a from 'a' // why\nexport default { plugins: [a()] }",
    `import a from 'a' // why\n${LINE}\nexport default { plugins: [a(), blogzone()] }`,
  ],
  [
    "import a from 'a';\r\nexport default () => ({\r\n  css: { postcss: { plugins: [] } },\r\n  plugins: [\r\n    a(),\r\n  ].filter(Boolean),\r\n});",
    `import a from 'a';\r\n${LINE};\r\nexport default () => ({\r\n  css: { postcss: { plugins: [] } },\r\n  plugins: [\r\n    a(),\r\n    blogzone(),\r\n  ].filter(Boolean),\r\n});`,
  ],
  [
    "const plugins = [];\nexport default { base: '/', plugins }",
    `${LINE};\nconst plugins = [blogzone()];\nexport default { base: '/', plugins }`,
  ],
])("%j gets the plugin, and loses it again", (before, after) => {
  const adding = planFor(before);
  planVitePlugin(adding);
  expect(adding.planned("vite.config.ts")).toBe(after);
  const removing = planFor(after);
  removeVitePlugin(removing, ".");
  expect(removing.planned("vite.config.ts")).toBe(before);
});

test.each(["export default { plugins: all() }", "module.exports = { plugins: [] }", "export default {}"])(
  "%j is left as it is, and the step is named",
  (text) => {
    const plan = planFor(text);
    planVitePlugin(plan);
    expect([plan.changes.size, plan.advice]).toEqual([0, [expect.stringContaining("add blogzone() to the plugins")]]);
  },
);
