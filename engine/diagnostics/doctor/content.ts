// Whether the blog will serve the site's types, taxonomies and languages, and follow its settings.
import { z } from "zod";
import { CONFIG_FILE, type SiteConfig } from "../../config/site-config";
import { type Finding, fail, pass, warn } from "./finding";

export type Sections = Pick<SiteConfig, "types" | "taxonomies">;
type Key = keyof Sections;

const Registered = z.record(z.string(), z.object({ rest_namespace: z.string().optional() }).catch({}));
const WORDPRESS_OWN = /^(post|page|attachment|category|post_tag|post_format|nav_menu(_item)?|wp_.*)$/;

export const list = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);
/** A name goes into a line that may be pasted. */
const example = (key: Key, name = ""): string =>
  /^[\w-]+$/.test(name) ? `, as in ${key}: { "${name}": { path: "${name.replaceAll("_", "-")}" } }` : "";

/** `reply` is that of wp/v2/types or wp/v2/taxonomies, and `known` are the public ones, from our plugin. A site with nothing of its own gets no finding. */
export function checkKinds(key: Key, reply: unknown, config: Sections, known?: Record<Key, string[]>): Finding[] {
  const named = Object.keys(config[key] ?? {});
  const registered = Registered.safeParse(reply).data;
  if (!registered || "code" in registered) {
    const fix = `Open wp/v2/${key} to the zone: it reads there where each one is.`;
    return named.length ? [fail(`WordPress does not list its ${key}, so ${list(named)} cannot be served`, fix)] : [];
  }
  const inRest = Object.keys(registered).filter((name) => (registered[name]?.rest_namespace ?? "wp/v2") === "wp/v2");
  const own = known?.[key] ?? inRest.filter((name) => !WORDPRESS_OWN.test(name));
  const lacking = named.filter((name) => !inRest.includes(name));
  const served = named.filter((name) => inRest.includes(name));
  const unnamed = own.filter((name) => !named.includes(name));
  const outOfRest = unnamed.filter((name) => !inRest.includes(name));

  const lacks = (name: string): Finding =>
    fail(
      `${CONFIG_FILE} names ${name}, which wp/v2 does not have`,
      own.includes(name) || Object.hasOwn(registered, name)
        ? "Register it with show_in_rest, and with no rest_namespace of its own."
        : "Use the name that it is registered by, not its label or REST base, and register it with show_in_rest.",
    );
  const unserved = warn(
    `not named in ${CONFIG_FILE}, so not served: ${list(unnamed)}`,
    `Name those that readers should get${example(key, unnamed[0])}.${outOfRest.length ? " One that REST lacks needs show_in_rest first." : ""}`,
  );
  return [
    ...lacking.map(lacks),
    ...(served.length ? [pass(`the blog serves ${list(served)}`)] : []),
    ...(unnamed.length ? [unserved] : []),
  ];
}

const INSTALL = "Install the newest Blogzone plugin.";

/** For a site that has no plugin of ours that fits the zone. */
export function* checkUnfollowed(namespaces: string[]): Generator<[string, Finding]> {
  const settings = warn(
    "only the plugin can tell posts per page, the feed's length and summaries, comments' threading, order and closing by age, and the menu",
    `${INSTALL} Until then the blog shows 12 posts a page, 20 whole posts in a feed, and no menu of WordPress's.`,
  );
  yield ["settings", settings];
  const language = namespaces.includes("pll/v1")
    ? "Polylang alone does not tell which posts are translations, so they have no hreflang"
    : namespaces.some((name) => name.startsWith("wpml/")) && "WPML alone gives the blog only the default language";
  if (language) yield ["languages", warn(language, INSTALL)];
}
