import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PACKAGE: string = fileURLToPath(new URL("../..", import.meta.url));
export const ENGINE: string = join(PACKAGE, "engine");

/** A checkout runs its source, and an installed package what scripts/build-package.ts made of it. */
export const IS_CHECKOUT: boolean = import.meta.url.endsWith(".ts");

/** A module of the engine that a zone's build compiles. */
export const engineModule = (name: string): string =>
  IS_CHECKOUT ? join(ENGINE, `${name}.ts`) : join(PACKAGE, `dist/lib/engine-${name.replaceAll("/", "-")}.js`);

/** In a zone: the engine as it is bundled for that site. `blogzone/next` and `blogzone/next-config` lead here. */
export const BUNDLE_DIR = ".blogzone/build";
