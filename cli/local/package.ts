import { realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Blogzone's own files: a checkout, or a folder in node_modules. */
export const PACKAGE: string = realpathSync(fileURLToPath(new URL("../..", import.meta.url)));

/** A checkout runs its source, and an installed package what scripts/build-package.ts made of it. */
export const IS_CHECKOUT: boolean = import.meta.url.endsWith(".ts");

export const programFile = (name: string): string =>
  join(PACKAGE, IS_CHECKOUT ? `${name}.ts` : `dist/lib/${name.replaceAll("/", "-")}.js`);
