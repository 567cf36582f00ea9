// Builds the components that a site takes from its app.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Chosen } from "../../config/parse-site";
import { type Assembled, assemble } from "./assemble";
import { compileForBrowser, compileForServer } from "./compile";
import { withFontsOfApp } from "./fonts";
import { readIndexHtml } from "./index-html";
import { withoutUnusedRules } from "./prune";
import { readSource } from "./source";

export interface BuiltApp extends Assembled {
  files: Map<string, Uint8Array>;
}

/** A function on Vercel may not send more than 4.5 MB. */
const MOST_FILE_BYTES = 4 * 1024 * 1024;

export async function buildApp(components: string, chosen: Chosen): Promise<BuiltApp> {
  const source = readSource(components, chosen);
  const scratch = await mkdtemp(join(tmpdir(), "blogzone-components-"));
  try {
    const server = await compileForServer(source, scratch);
    const index = readIndexHtml(server.root, server.publicDir);
    const browser = await compileForBrowser(source, scratch, { ...server, ...index });
    const isCss = (name: string): boolean => /^(style|components)-.*\.css$/.test(name);
    const files = [...browser.files].filter(([name]) => !isCss(name) && (source.live.length || !name.endsWith(".js")));
    const made = await assemble(source, chosen, {
      ...{ index, server: server.code, code: server.code, script: browser.script },
      css: [...browser.files].flatMap(([name, bytes]) => (isCss(name) ? [bytes] : [])).join("\n"),
      live: Object.fromEntries(source.live.map((name) => [name, browser.scriptsOf(name, "Providers")])),
    });
    for (const [name] of files.filter(([, bytes]) => bytes.length > MOST_FILE_BYTES)) {
      made.checked.warnings.push(
        `The components import ${name}, which is over 4 MB, more than Vercel lets the zone send. Put it in the app's public folder.`,
      );
    }
    // A header and footer that never change need only a little of the app's CSS.
    const isFixed =
      !source.live.length && source.names.every((name) => ["Header", "Footer", "Head", "Providers"].includes(name));
    const { css } = made.styles;
    const needed = isFixed
      ? withoutUnusedRules(css, JSON.stringify([server.code, made.checked.rendered, index.page]))
      : css;
    return {
      ...made,
      styles: {
        ...made.styles,
        css: server.appAssets ? withFontsOfApp(needed, server.appAssets) : needed,
      },
      files: new Map(files),
    };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
