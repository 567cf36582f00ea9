import { expect, test } from "vitest";
import { Plan } from "../../edit/plan";
import { folder, read, repository } from "../../test/harness";
import { planLinksScript, removeLinksScript } from "./links-script";

const [TAG] = /\n *<script type="module">.*?<\/script>/s.exec(read(repository, "spa/index.html"));
const HEAD = "<head>\n    <title>A</title>";

test.each([
  [`${HEAD}\n  </head>`, `${HEAD}${TAG}\n  </head>`],
  [`${HEAD}\n</HEAD>`, `${HEAD}${TAG}\n</HEAD>`].map((html) => html.replaceAll("\n", "\r\n")),
  ["<title>A</title>", "<title>A</title>"],
])("%j gets the example's tag once, and can lose it again", (before, after) => {
  const dir = folder({ "index.html": before });
  const texts = [planLinksScript, planLinksScript, removeLinksScript].map((step) => {
    const plan = new Plan(dir);
    step(plan, "index.html");
    plan.apply();
    return read(dir, "index.html");
  });
  expect(texts).toEqual([after, after, before]);
});
