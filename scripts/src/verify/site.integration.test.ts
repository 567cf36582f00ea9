import { startSite } from "@blogzone/testing/site";
import { startWordPress } from "@blogzone/testing/wordpress";
import { expect, onTestFinished, test } from "vitest";
import { verifyJson } from "./run-verify";

test("the built site passes every check, on every page of its sitemap", async () => {
  const wordpress = await startWordPress();
  onTestFinished(wordpress.close);
  const site = await startSite({ WP_BASE_URL: wordpress.url, BLOG_SECRET: "a-secret-that-is-long-enough-for-a-test" });
  onTestFinished(site.stop);
  const { code, checks } = await verifyJson([site.url, "--all", "--timeout", "60"]);
  expect(checks.filter(({ status }) => status !== "pass")).toMatchObject([{ name: "placeholder", status: "skip" }]);
  expect(code).toBe(0);
}, 600_000);
