import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["cli/**/*.journey.test.ts"], testTimeout: 1_200_000, maxWorkers: 3 },
});
