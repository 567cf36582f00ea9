// Runs a copy's theme/, since a value may be computed or imported.
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { compileFunction } from "node:vm";
import { build, type Plugin } from "esbuild";
import type { Copy } from "./copy";

export interface Wording {
  [key: string]: unknown;
}

export interface Theme {
  site: Record<string, unknown> & { colors?: Record<string, Record<string, string> | undefined> };
  strings?: Wording;
  shellStrings?: Wording;
  MARK_PATH?: string;
  markSvg?: (colors: unknown) => string;
}

const PARTS = ["site", "strings", "mark"];

/** The files named in `pristine` are run as release 1 had them. */
export async function runTheme(copy: Copy, pristine: string[]): Promise<Theme> {
  const fileOf = (part: string): string => `theme/src/${part}.ts`;
  const pathOf = (part: string): string => join(copy.dir, fileOf(part));
  const parts: Plugin = {
    name: "theme",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\.\.?\// }, ({ path, importer }) => {
        const wanted = join(importer.includes(sep) ? dirname(importer) : copy.dir, path.replace(/(\.[jt]s)?$/, ".ts"));
        return PARTS.map(pathOf).includes(wanted) ? { path: wanted } : undefined;
      });
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const part = PARTS.find((each) => pathOf(each) === path);
        if (!part) return undefined;
        return { contents: pristine.includes(part) ? copy.was(fileOf(part)) : copy.text(fileOf(part)), loader: "ts" };
      });
    },
  };
  try {
    const { outputFiles } = await build({
      stdin: { contents: PARTS.map((part) => `export * from "./${fileOf(part)}";`).join("") },
      absWorkingDir: copy.dir,
      bundle: true,
      write: false,
      platform: "node",
      format: "cjs",
      minifyWhitespace: true,
      tsconfigRaw: {},
      loader: { ".svg": "dataurl", ".png": "dataurl", ".jpg": "dataurl", ".webp": "dataurl" },
      plugins: [parts],
      logLevel: "silent",
    });
    const module = { exports: {} as Theme };
    compileFunction(outputFiles[0]?.text ?? "", ["module", "require"])(module, createRequire(pathOf("site")));
    if (!module.exports.site) throw new Error("site.ts exports no `site`");
    return module.exports;
  } catch (error) {
    const place = relative("", join(copy.dir, "theme/src"));
    throw new Error(`The theme in ${place} does not run. Mend it, and run this again.\n${(error as Error).message}`);
  }
}
