// The projects are named after the stages that run them. testing/src/stages/checks.ts has the stages.
import { defineConfig } from "vitest/config";
import type { ProjectConfig } from "vitest/node";

const NOT_TESTS = ["**/node_modules/**", "**/.next/**", "**/dist/**", ".blogzone/**", "**/*.journey.test.ts"];
/** A file with such a name needs more than Node, or more time than `npm test` has. */
const LARGE = "**/*.{integration,nginx,redis,vercel,hosts}.test.ts";
/** images/fetch.test.ts mocks a module, which takes a process of its own. */
const ENGINE = "engine/**/!(fetch).test.{ts,tsx}";
const NODE_ONLY = "**/*.node.test.ts";
/** What an adapter can get wrong. These run the built zone. */
const ADAPTERS = "engine/test/adapters/*.test.ts";
const MAIN_DOMAIN = "engine/test/adapters/main-domain.test.ts";
const SHELL = "cli/test/verify/*.test.ts";
const PHP = "{wordpress/test,cli/test/plugin-lint}/*.integration.test.ts";

const project = (name: string, include: string[], { exclude = [], ...options }: ProjectConfig = {}) => ({
  test: {
    name,
    include,
    exclude: [...NOT_TESTS, ...exclude],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    ...options,
  },
});

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      project("unit", ["**/*.test.{ts,tsx}"], { exclude: [ENGINE, LARGE] }),
      // An instance holds all of the engine's state, so a worker loads the engine only once.
      project("unit-engine", [ENGINE], { exclude: ["engine/test/**", LARGE], isolate: false }),
      project("http", ["engine/test/**/*.test.ts"], {
        exclude: [ADAPTERS, LARGE],
        setupFiles: "engine/test/support/setup.ts",
        isolate: false,
      }),
      project("build", [ADAPTERS], { exclude: [LARGE] }),
      project("shell", [SHELL]),
      project("integration", ["**/*.integration.test.ts"], { exclude: [SHELL, PHP] }),
      project("php", [PHP], { env: { WORDPRESS_SERVER: process.env.WORDPRESS_SERVER ?? "fpm" } }),
      project("nginx", [MAIN_DOMAIN, "**/*.nginx.test.ts"], { env: { FRONT: "nginx" } }),
      project("redis", ["**/*.redis.test.ts"]),
      project("next", [ADAPTERS], { exclude: [LARGE, NODE_ONLY, MAIN_DOMAIN], env: { ZONE_HOST: "next" } }),
      project("vercel", [ADAPTERS], {
        exclude: [NODE_ONLY, "**/*.{integration,redis}.test.ts"],
        env: { ZONE_HOST: "vercel" },
      }),
      project("hosts", ["**/*.hosts.test.ts"]),
    ],
  },
});
