import { previewToken } from "@blogzone/testing/signatures";
import { expect, test } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { checkPreviewToken } from "./signatures";

const NOW = 1_800_000_000;
inEngine({ now: () => NOW * 1000 });

test.each([
  [NOW, "ok"],
  [NOW - 1, "expired"],
])("a preview token that runs until %i is %s, whatever the plugin would say", (expires, verdict) => {
  expect(checkPreviewToken("secret", 7, previewToken("secret", 7, expires))).toBe(verdict);
});
