import { defineConfig } from "vitest/config";

const exclude = ["**/node_modules/**", "**/.next/**", "**/dist/**", ".blogzone/**", "**/*.journey.test.ts"];
const PLUGIN_SUITE = "wordpress/test/plugin.integration.test.ts";
const zoneTests = (names: string): string => `engine/test/${names}.integration.test.ts`;
const ZONE_SUITE = zoneTests("*");
/** What a host's adapter has a part in: requests, replies and pictures. */
const ADAPTER = zoneTests("{comments,contact,fronts,headers,passwords,pictures,preview,redirects,settings}");
/** Vercel also has a CDN and a store of its own. */
const STORE = zoneTests("{costs,outages,replicas,webhook}");

/** These start built apps and real servers. */
const served = (name: string, env: Record<string, string>, include: string[], except: string[] = []) => ({
  test: {
    name,
    include,
    exclude: [...exclude, ...except],
    env,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // They wait much of the time.
    maxWorkers: 3,
    sequence: { groupOrder: 1 },
  },
});

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["**/*.test.{ts,tsx}"],
          exclude: [...exclude, "**/*.{integration,node,vercel,hosts}.test.ts"],
          // A file's first test may import the whole engine.
          testTimeout: 60_000,
          maxWorkers: "100%",
        },
      },
      served("integration", { ZONE_HOST: "node" }, ["**/*.{integration,node}.test.ts"], [PLUGIN_SUITE]),
      served("fpm", { WORDPRESS_SERVER: "fpm" }, [PLUGIN_SUITE]),
      served("next-start", { ZONE_HOST: "next" }, [ADAPTER]),
      served("vercel", { ZONE_HOST: "vercel" }, [ADAPTER, STORE, "**/*.vercel.test.ts"]),
      served("release-embedded", { WORDPRESS_SERVER: "wasm" }, [PLUGIN_SUITE]),
      served("release-next-start", { ZONE_HOST: "next" }, [ZONE_SUITE], [ADAPTER]),
      served("release-vercel", { ZONE_HOST: "vercel" }, [ZONE_SUITE], [ADAPTER, STORE]),
      { test: { name: "hosts", include: ["**/*.hosts.test.ts"], exclude } },
    ],
  },
});
