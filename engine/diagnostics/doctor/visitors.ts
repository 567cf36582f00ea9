// Shops, memberships and translations: what stays on WordPress, and what the blog would publish that it must not.
import { z } from "zod";
import type { RestIndex } from "../../wordpress/schemas";
import { mayRestrict } from "../../wordpress/transport/login";
import type { Page, Visitor } from "../visitor/visit";
import { list, type Sections } from "./content";
import { type Ask, type Entry, readComments, readEntries, visitEntries, WITH_TEXT } from "./entries";
import { type Finding, fail, pass, skip, warn } from "./finding";
import { type Named, namePlugins, type Role } from "./known-plugins";

/** Of each type: pages to read where a membership plugin shows, and verdicts to read where ours is connected. */
const MOST_SUSPECTED = 100;
const MOST_VERDICTS = 1000;
const MOST_NAMED = 30;

export interface Site {
  visitor: Visitor;
  front?: Page;
  ask: Ask;
  index: RestIndex;
  /** The reply of wp/v2/types. */
  types: unknown;
  sections: Sections;
}

const Types = z.record(z.string(), z.object({ rest_base: z.string().catch("") })).catch({});

function fixFor({ index }: Site): string {
  if (!index.blogzone || index.blogzone.connected)
    return "Install the newest Blogzone plugin and connect it, before the blog goes live.";
  return "Under Settings > Blogzone, enter the site's URL and BLOG_SECRET and test the connection, before the blog goes live.";
}

function about(entries: Entry[], finding: Finding): Finding {
  const paths = entries.map(({ link }) => link.replace(/^\w+:\/\/[^/]+/, "")).sort();
  const more = paths.length - MOST_NAMED;
  return { ...finding, items: more > 1 ? [...paths.slice(0, MOST_NAMED), `and ${more} more`] : paths };
}

const counted = ({ length }: Entry[]): string => (length === 1 ? "1 entry" : `${length} entries`);

function namesOf(plugins: Named[], role: Role): string | undefined {
  const own = plugins.filter((plugin) => plugin.role === role);
  return own.length ? list(own.map(({ name, isGuess }) => (isGuess ? `${name} (by its name)` : name))) : undefined;
}

function* checkRoles(plugins: Named[], site: Site, isConnected: boolean): Generator<[string, Finding]> {
  const parts = { shop: "cart, checkout and account", membership: "login, account and members' reading" };
  for (const role of ["shop", "membership"] as const) {
    const names = namesOf(plugins, role);
    if (!names) continue;
    const lacking = `${names}: the ${parts[role]} work only on WordPress, and the blog would show dead copies`;
    yield [role, isConnected ? pass(`${names}: the ${parts[role]} stay on WordPress`) : warn(lacking, fixFor(site))];
  }
  const isServed = ({ name }: Named): boolean => name === "Polylang" || name === "WPML";
  const [served, others] = [plugins.filter(isServed), plugins.filter((each) => !isServed(each))].map((some) =>
    namesOf(some, "translation"),
  );
  // Without our plugin, the check of languages names these two.
  if (served && site.index.blogzone) yield ["translation", pass(`${served}: the blog serves each language`)];
  if (others) {
    const fix = "Keep WordPress's translated pages open, or move the translations to Polylang or WPML.";
    yield ["translation", warn(`${others}: the blog has none of its translations, which stay on WordPress`, fix)];
  }
}

async function* checkVerdicts(ask: Ask, routes: string[]): AsyncGenerator<[string, Finding]> {
  const { entries, areAll } = await readEntries(ask, routes, "blogzone_page", MOST_VERDICTS);
  const staying = entries.filter((entry) => entry.blogzone_page?.stays);
  const restricted = entries.filter(({ blogzone_page: page }) => page?.access === "restricted" && !page.stays);
  const unseen = entries.filter((entry) => !entry.blogzone_page);
  if (staying.length) yield ["stays", about(staying, pass(`the blog leads to WordPress for ${counted(staying)}`))];
  if (restricted.length) {
    const message = `the blog shows only what a visitor may read of ${counted(restricted)}`;
    yield ["restricted", about(restricted, pass(message))];
  }
  if (unseen.length || !areAll) {
    const what = areAll ? `the plugin has yet to see the page of ${counted(unseen)}` : "not all entries were listed";
    yield ["stays", skip(`${what}; with BLOG_SECRET, blogzone audit has it see them all`)];
  }
}

export async function* checkVisitors(site: Site): AsyncGenerator<[string, Finding]> {
  const { visitor, front, ask, index } = site;
  const { namespaces, blogzone: plugin } = index;
  const types = Types.parse(site.types);
  const routes = [
    "posts",
    "pages",
    ...Object.keys(site.sections.types ?? {}).flatMap((name) => types[name]?.rest_base || []),
  ];
  const named = (html: string[] = []): Named[] =>
    namePlugins({ namespaces, types: Object.keys(types), html: [front?.kind === "open" ? front.html : "", ...html] });
  const isConnected = Boolean(plugin?.connected && plugin.pages);
  if (isConnected) {
    yield* checkRoles(named(), site, true);
    return yield* checkVerdicts(ask, routes);
  }

  const suspects = namesOf(named(), "membership");
  const listed = await readEntries(ask, routes, "content", suspects ? MOST_SUSPECTED : WITH_TEXT);
  // A theme need not show the text of a static front page, or of the posts page.
  const entries = listed.entries.filter(({ id }) => id !== index.page_on_front && id !== index.page_for_posts);
  const { closure } = await visitor.survey(front, entries);
  // With no membership plugin, a page that lacks its comments is most likely the theme's doing.
  const comments = suspects ? await readComments(ask) : [];
  const { restricted, byComments, html } = await visitEntries(closure ? [] : entries, comments, visitor);
  yield* checkRoles(named(html), site, false);
  // Where REST names a membership plugin, the zone itself holds each entry's text against its page.
  const isGuarded = mayRestrict({ ...index, blogzone: undefined });
  const published = isGuarded ? byComments : restricted;
  const [closed, fix] = [`WordPress's front end ${closure}`, fixFor(site)];
  let finding: Finding | undefined;
  if (closure && isGuarded) {
    finding = warn(`${closed}, so the blog cannot tell what a visitor may read`, fix);
  } else if (closure) {
    finding = suspects
      ? fail(`${closed}, and the blog would publish all that ${suspects} keeps for members`, fix)
      : skip(`${closed}, so it does not tell whether any post is for members`);
  } else if (published.length) {
    const message = `the blog would publish text or comments that WordPress keeps from visitors, in ${counted(published)}`;
    finding = about(published, fail(message, `${fix} blogzone audit checks every entry.`));
  } else if (restricted.length) {
    const message = `REST gives out more than a visitor may read of ${counted(restricted)}; the zone holds that back`;
    finding = about(restricted, warn(message, fix));
  } else if (html.length) {
    const message = `REST gives out no more text than WordPress's own pages of ${listed.areAll ? "all" : "the newest"} ${html.length} entries`;
    finding = suspects && !listed.areAll ? warn(message, "Run blogzone audit, which reads the rest.") : pass(message);
  }
  if (finding) yield ["restricted", finding];
}
