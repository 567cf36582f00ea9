import { expect, test } from "vitest";
import { Plan } from "../../edit/plan";
import { folder, read, repository } from "../../test/harness";
import { planLinksScript, removeLinksScript } from "./links-script";

const [TAG] = /<script async.*/.exec(read(repository, "spa/index.html"));

test.each([
  ["<head>\r\n\t\t<title>A</title>\r\n\t</head>", `<head>\r\n\t\t<title>A</title>\r\n\t\t${TAG}\r\n\t</head>`],
  ["<HEAD><title>A</title></HEAD>", `<HEAD><title>A</title>${TAG}</HEAD>`],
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
