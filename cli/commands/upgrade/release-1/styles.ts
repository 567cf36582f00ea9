// Gathers the CSS that a site has changed or added, for the key `stylesheet`.
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import postcss, { type AtRule, type ChildNode, type Root } from "postcss";
import { completeSite } from "../../../../engine/config/complete-site";
import { COLOR_NAMES } from "../../../../engine/config/palette";
import type { SiteConfig } from "../../../../engine/config/site-config";
import { ZONE_DIR } from "../../project";
import type { Upgrade } from "../upgrade";
import type { Copy } from "./copy";
import type { Theme } from "./theme";

const ENTRY = "blog/src/ui/styles.css";
const STYLESHEET = "blog.css";
const FONTS: Record<string, string> = { "--font-sans": "body", "--font-serif": "heading", "--font-mono": "code" };
const URLS = /url\((["']?)([^"')]+)\1\)/g;

type Keys = Pick<SiteConfig, "fonts" | "columnWidth" | "stylesheet">;

/** The same however it is formatted. */
const essence = (node: ChildNode): string => node.toString().replace(/\/\*.*?\*\/|[\s;"']/gs, "");

export async function planStyles(upgrade: Upgrade, copy: Copy, theme: Theme): Promise<Keys> {
  const keys: Keys = {};
  const sheet = postcss.parse(addedColors(theme));
  const seen = new Set<string>();

  /** A font or a picture goes with the stylesheet, as the folder that it is in may not stay. */
  function carryFile(from: string, url: string): string {
    const name = posix.join(posix.dirname(from), url.replace(/[?#].*/, ""));
    if (name.includes("node_modules/")) return url.replace(/.*?node_modules\//, "./node_modules/");
    if (/^([a-z]+:|[/#])/i.test(url) || !copy.files.includes(name)) return url;
    const kept = `assets/${name.replace(/^(theme|blog)\/src\//, "")}`;
    upgrade.write(`${ZONE_DIR}/${kept}`, copy.bytes(name));
    return `./${kept}`;
  }

  function takeTokens(tokens: AtRule, before: Set<string>): void {
    for (const token of [...(tokens.nodes ?? [])]) {
      const isNew = token.type !== "comment" && !before.has(essence(token));
      if (isNew && token.type === "decl") {
        const [font, value] = [FONTS[token.prop], token.value.replace(/\s+/g, " ")];
        if (font) keys.fonts = { ...keys.fonts, [font]: value };
        else if (token.prop === "--measure") keys.columnWidth = value;
        else continue;
      } else if (isNew) continue;
      token.remove();
    }
  }

  function gather(name: string): void {
    if (seen.has(name)) return;
    seen.add(name);
    const before = new Set<string>();
    postcss.parse(copy.was(name)).each((node) => {
      const parts = node.type === "atrule" && node.name === "theme" ? (node.nodes ?? []) : [node];
      for (const part of parts) before.add(essence(part));
    });
    for (const node of [...postcss.parse(copy.text(name), { from: copy.inSite(name) }).nodes]) {
      const rule = node.type === "atrule" ? node : undefined;
      const imported = rule?.name === "import" && importedBy(name, rule);
      if (imported) gather(imported);
      if (imported || node.type === "comment" || before.has(essence(node))) continue;
      // These name release 1's own files.
      if (/^(source|plugin|config|reference)$/.test(rule?.name ?? "") || /^.tailwindcss/.test(rule?.params ?? ""))
        continue;
      if (rule?.name === "theme") takeTokens(rule, before);
      if (rule?.nodes?.length === 0) continue;
      const css = node.toString().replace(URLS, (_, __, url) => `url("${carryFile(name, url)}")`);
      if (rule?.name === "import") sheet.prepend(`${css};\n`);
      else sheet.append(`\n\n${css}`);
    }
  }

  gather(ENTRY);
  if (sheet.nodes.length === 0) return keys;
  const note = "/* The rules that this site had changed in release 1. They apply after the blog's own. */";
  upgrade.write(`${ZONE_DIR}/${STYLESHEET}`, `${note}\n${sheet.toString().trim()}\n`);
  const fault = await faultIn(sheet);
  if (!fault) return { ...keys, stylesheet: `./${STYLESHEET}` };
  upgrade.byHand.push(
    `${ZONE_DIR}/${STYLESHEET}: your CSS does not compile (${fault}). Mend it, and add the key stylesheet: "./${STYLESHEET}".`,
  );
  return keys;
}

/** The file of the copy's that a rule imports. */
function importedBy(from: string, { params }: AtRule): string | undefined {
  const target = /["']([^"']+)/.exec(params)?.[1] ?? "";
  if (target === "@blogzone/theme/styles.css") return "theme/src/styles/index.css";
  return target.startsWith(".") ? posix.join(posix.dirname(from), target) : undefined;
}

/** Release 1 made a variable and a Tailwind name of every colour in site.ts. */
function addedColors({ site }: Theme): string {
  const [light, dark] = ["light", "dark"].map((scheme) =>
    Object.entries(site.colors?.[scheme] ?? {})
      .filter(([name]) => !COLOR_NAMES.some((known) => known === name))
      .map(([name, value]) => `--color-${name}: ${value};`)
      .join(" "),
  );
  const inTheDark = `\n\n@media screen and (prefers-color-scheme: dark) {\n  :root { ${dark} }\n}`;
  return (light ? `@theme static { ${light} }` : "") + (dark ? inTheDark : "");
}

/** Compiles it without the files and packages that it names, which are not in place yet. */
async function faultIn(sheet: Root): Promise<string | undefined> {
  const { buildStyles } = await import("../../../../engine/build/styles");
  const alone = sheet.clone();
  alone.walkAtRules("import", (rule) => void rule.remove());
  const scratch = await mkdtemp(join(tmpdir(), "blogzone-css-"));
  try {
    await writeFile(join(scratch, STYLESHEET), alone.toString().replace(URLS, "none"));
    await buildStyles(completeSite({}, {}), join(scratch, STYLESHEET));
    return undefined;
  } catch (error) {
    const { reason, message } = error as Error & { reason?: string };
    return (reason ?? message).split("\n")[0];
  } finally {
    await rm(scratch, { recursive: true });
  }
}
