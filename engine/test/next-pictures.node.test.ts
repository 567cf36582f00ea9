// What is left to Next's own optimiser. On Vercel that is the platform's, which cannot be run here.
import { expect } from "vitest";
import { test } from "./support/blog";

test("Netlify is told that the reply depends on the query", async ({ start }) => {
  const blog = await start();
  const { headers } = await blog.get("/_next/image?url=%2Flogo.png&w=640&q=75");
  expect(headers["netlify-vary"]).toBe("query");
});
