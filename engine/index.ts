// All that the command sees of the engine. What is slow to load is loaded when it is first called.
export { Module, namesIn } from "./build/app/module";
export {
  type Environment,
  givenSiteUrl,
  isLocalHost,
  parseSettings,
  SettingError,
  type Settings,
  text,
} from "./config/parse";
export type { Chosen } from "./config/parse-site";
export { CONFIG_FILE, DEFAULT_BASE_PATH, parseBasePath } from "./config/site-config";

/** Runs a zone's configuration. */
export const readConfig = async (zoneDir: string) => (await import("./build/read-config")).readConfig(zoneDir);
