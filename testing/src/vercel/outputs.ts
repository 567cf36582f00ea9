// Where `npm test -- vercel` keeps what it builds and installs.
import { fileURLToPath } from "node:url";

const kept = (name: string): string =>
  fileURLToPath(new URL(`../../../node_modules/.cache/blogzone/vercel/${name}`, import.meta.url));

export const OUTPUTS = { main: kept("main"), zone: kept("zone") };
/** A link to Node 24, which Vercel's command and its functions run on. */
export const NODE_24 = kept("bin/node");
export const VERCEL_TOOLS = kept("");
export const RUNNER = fileURLToPath(new URL("main.ts", import.meta.url));

/** A build asks it nothing. Its address only goes into the rules for pictures. */
export const WORDPRESS_AT_BUILD = "http://wordpress.test";
