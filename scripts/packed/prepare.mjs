// npm leaves these two files out of every package, and a new site needs them. So copies travel here, under other names.
// This is the root package's `prepare`: npm runs it for `npm pack`, and when it installs from a git URL.
import { copyFileSync } from "node:fs";

for (const name of [".gitignore", "pnpm-lock.yaml"]) {
  copyFileSync(new URL(`../../${name}`, import.meta.url), new URL(`copy-of-${name}`, import.meta.url));
}
