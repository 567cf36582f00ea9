import { parseSettings } from "../config/parse";
import { parseSiteConfig } from "../config/parse-site";
import { createEngine, type Engine, type Zone } from "../create-engine";

/** The server, the route and each page may be bundled apart. They use the first engine, and so share its store. */
export function engineOf(zone: Zone): Engine {
  const holder = globalThis as Record<symbol, Engine | undefined>;
  const key = Symbol.for(`blogzone.${zone.build?.id}`);
  holder[key] ??= createEngine({
    ...zone,
    settings: parseSettings(process.env, parseSiteConfig(zone.config ?? {}).basePath),
  });
  return holder[key];
}
