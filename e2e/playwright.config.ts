import { defineConfig } from "@playwright/test";
import { programPath } from "../testing/src/stages/programs";

export const CHROMIUM_ARGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];

// Each spec starts the site that it needs, with startSite from @blogzone/testing/site.
export default defineConfig({
  testMatch: "*.spec.ts",
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: programPath("chromium"),
      args: CHROMIUM_ARGS,
    },
  },
});
