// Has the app's own development server serve the blog. It does nothing in a build, so the app deploys without the zone.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const here = (name = ".") => new URL(name, import.meta.url);

async function loadPlugin() {
  // The command installs the zone's packages when they are new.
  const command = fileURLToPath(here("blogzone.mjs"));
  execFileSync(process.execPath, [command, "--version"], { stdio: ["ignore", "ignore", 2] });
  const { load } = await import(here("node_modules/blogzone/scripts/load.mjs").href);
  return (await load("cli/local/vite")).vitePlugin(fileURLToPath(here()));
}

export function blogzone() {
  let plugin;
  return {
    name: "blogzone:dev",
    enforce: "pre",
    // Vitest and Storybook read the app's configuration too.
    apply: ({ server }, { command, isPreview }) =>
      command === "serve" && !isPreview && !server?.middlewareMode && !process.env.VITEST,
    async config() {
      plugin = await loadPlugin().catch((error) => console.error(`The app runs without its blog: ${error.message}`));
      return plugin?.config;
    },
    configureServer: (server) => plugin?.configureServer(server),
    resolveId(...args) {
      return plugin?.modules.resolveId(this, ...args);
    },
    load: (id) => plugin?.modules.load(id),
    transform: { order: "post", handler: (...args) => plugin?.modules.transform(...args) },
  };
}
