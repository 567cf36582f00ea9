import { startZone } from "@blogzone/testing/zone";
import { expect, test } from "vitest";

test.for([
  ["WP_BASE_URL", undefined],
  ["WP_BASE_URL", "my blog"],
  ["PUBLIC_SITE_URL", "ftp://example.com"],
  ["WP_USERNAME", "no-password"],
  ["REDIS_URL", "http://127.0.0.1"],
  ["PORT", "eighty"],
])("%s=%j stops the zone with one line that names it", async ([name, value]) => {
  const started = startZone({ WP_BASE_URL: "http://wordpress.test", [name]: value }).then((zone) => zone.stop());
  await expect(started).rejects.toThrow(new RegExp(`^The zone exited with code 1:\n.*${name}.*\n$`));
});
