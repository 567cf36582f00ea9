import { createHash } from "node:crypto";
import type { Strings } from "../i18n";
import { build, instance, perInstance } from "../instance";
import { completeSite } from "./complete-site";
import { isOptimiserSource } from "./images";
import type { Settings } from "./parse";
import { completeStrings } from "./rewording";

export const settings = (): Settings => instance().settings;

/** This site's design, with every default filled in. */
export const config = perInstance(() => completeSite(instance().chosen, build().look));

const completed = perInstance(() => new Map<string, Strings>());

/** The blog's own words in a page's language. The default language is the one whose root is the blog's. */
export function stringsOf({ language, root }: { language: string; root: string }): Strings {
  const key = `${language} ${root}`;
  const strings = completed().get(key) ?? completeStrings(instance().chosen, language, root === config().basePath);
  completed().set(key, strings);
  return strings;
}

export const canOptimise = (url: string): boolean => isOptimiserSource(url, settings());

export const onMainDomain = (path: string): string => settings().siteUrl + path;

export const fingerprint = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
