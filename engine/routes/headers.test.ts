import { expect, test } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { securityHeaders } from "./headers";

inEngine({ config: { allow: ["https://stats.example"] } });

test("what a site allows brings no event handler, plug-in, base or framing page", () => {
  expect(securityHeaders()["content-security-policy"].split("; ")).toEqual(
    expect.arrayContaining([
      "script-src 'self' 'unsafe-inline' https://stats.example",
      "script-src-attr 'none'",
      "object-src 'none'",
      "base-uri 'none'",
      "frame-ancestors 'self'",
    ]),
  );
});
