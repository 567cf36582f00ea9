import { defineConfig } from "@blogzone/engine/config";

export default defineConfig({
  basePath: "/blog",
});
