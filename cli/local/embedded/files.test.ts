import { expect, test } from "vitest";
import { checkIntegrity } from "./files";

const OF_NOTHING = "sha512-z4PhNX7vuL3xVChQ1m2AB9Yg5AULVxXcg/SpIdNs6c5H0NE8XYXysP+DGNKHfuwvY7kxvUdBeoGlODJ6+SfaPg==";

test("only the pinned download is accepted", () => {
  expect(() => checkIntegrity(Buffer.from(""), OF_NOTHING)).not.toThrow();
  expect(() => checkIntegrity(Buffer.from("x"), OF_NOTHING)).toThrow("not the pinned one");
});
