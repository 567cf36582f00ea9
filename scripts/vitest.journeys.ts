import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["scripts/src/**/*.journey.test.ts"], testTimeout: 1_200_000 } });
