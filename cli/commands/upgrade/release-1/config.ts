// Makes blogzone.config.ts of a copy's theme/.
import { COLOR_NAMES } from "../../../../engine/config/palette";
import { parseSiteConfig } from "../../../../engine/config/parse-site";
import { CONFIG_FILE, DEFAULT_BASE_PATH } from "../../../../engine/config/site-config";
import { ZONE_DIR } from "../../project";
import type { Upgrade } from "../upgrade";
import type { Copy } from "./copy";
import { toSource } from "./source";
import { planStyles } from "./styles";
import { runTheme, type Theme } from "./theme";
import { readWording } from "./wording";

const AS_THEY_ARE = ["name", "description", "language", "signedInCookie"];

const pick = (object: unknown, keys: string[]): unknown =>
  object && Object.fromEntries(Object.entries(object).filter(([key]) => keys.includes(key)));

/** Every value is stated, changed or not: one that is left out would now be taken from the app. */
function siteKeys({ site }: Theme): Record<string, unknown> {
  const links = (given: unknown): unknown =>
    Array.isArray(given) ? given.map((link) => pick(link, ["label", "href"])) : given;
  const [light, dark] = ["light", "dark"].map((scheme) => site.colors?.[scheme] ?? site.colors?.light);
  return {
    ...(pick(site, AS_THEY_ARE) as object),
    navigation: links(site.navigation),
    footerNavigation: links(site.footerNavigation),
    account: pick(site.account, ["href", "signedOutLabel", "signedInLabel"]) ?? false,
    colors: { light: pick(light, COLOR_NAMES), dark: pick(dark, COLOR_NAMES) },
    darkMode: "system",
  };
}

/** Release 1 drew the mark in the page, in the colours of the reader's scheme. */
function logoKeys({ site, MARK_PATH, markSvg }: Theme, stock: Theme): Record<string, unknown> {
  const { light = {}, dark = light } = site.colors ?? {};
  const paint = (colors: Record<string, string>): string =>
    `rect{fill:${colors.accent}}path{stroke:${colors["on-accent"]}}`;
  const logo =
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">` +
    `<style>${paint(light)}@media screen and (prefers-color-scheme:dark){${paint(dark)}}</style>` +
    `<rect width="32" height="32" rx="8"/><path d="${MARK_PATH}" stroke-width="2.5" stroke-linecap="round"/></svg>`;
  const icon = markSvg?.(light);
  const hasOwnMark = MARK_PATH && MARK_PATH !== stock.MARK_PATH;
  return { logo: hasOwnMark ? logo : undefined, icon: icon === stock.markSvg?.(light) ? undefined : icon };
}

export async function planConfig(upgrade: Upgrade, copy: Copy): Promise<{ text: string; importsTheme: boolean }> {
  const [theme, stock] = await Promise.all([runTheme(copy, []), runTheme(copy, ["strings", "mark"])]);
  const found = {
    basePath: DEFAULT_BASE_PATH,
    ...siteKeys(theme),
    ...logoKeys(theme, stock),
    ...(await planStyles(upgrade, copy, theme)),
  };
  const keys: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(found).filter(([, each]) => each !== undefined)) {
    try {
      parseSiteConfig({ [key]: value });
      keys[key] = value;
    } catch (error) {
      upgrade.byHand.push(`${key} is not carried over: ${(error as Error).message.replaceAll("\n", " ")}`);
    }
  }
  const { strings, preamble, importsTheme } = readWording(upgrade, copy, theme, stock);
  if (Object.keys(strings).length > 0) keys.strings = strings;
  upgrade.carried.push(`${ZONE_DIR}/${CONFIG_FILE}: ${Object.keys(keys).join(", ")}`);
  for (const name of ["theme/src/site.ts", "theme/src/strings.ts"]) {
    if (!/\b(process|import\.meta)\.env\b/.test(copy.text(name))) continue;
    upgrade.advice.push(`${copy.inSite(name)}: it reads the environment. ${CONFIG_FILE} has the values of this run.`);
  }
  const parts = ['import { defineConfig } from "blogzone";', ...preamble];
  return { text: `${[...parts, `export default defineConfig(${toSource(keys)});`].join("\n\n")}\n`, importsTheme };
}
