import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { fileURLToPath } from "node:url";

/** Blogzone's own files: a checkout, or a folder in node_modules. */
export const PACKAGE: string = realpathSync(fileURLToPath(new URL("../..", import.meta.url)));

export const IS_CHECKOUT: boolean = !PACKAGE.includes(`${sep}node_modules${sep}`);
