// The editor saves through the REST API at WordPress's Site Address. On the main domain, that is the zone's or the app's.
import { type Finding, fail, warn } from "./finding";

export interface Addresses {
  /** The Site Address. */
  home: string;
  /** The WordPress Address. */
  core: string;
  /** Where WordPress says that its API is. A plugin may have moved that off the Site Address. */
  api?: URL;
  /** Where it was found. */
  base: string;
  siteUrl?: string;
  basePath: string;
}

const hostOf = (address: string | URL = ""): string | undefined => URL.parse(address)?.host.replace(/^www\./, "");

/** Gives nothing where all is well. */
export function checkAddresses({ home, core, api, base, siteUrl, basePath }: Addresses): Finding | undefined {
  const saving = api ?? URL.parse(`${home}/wp-json/`);
  if (!saving) return undefined;
  const ownAddress = [core, base].find((address) => address && hostOf(address) !== hostOf(saving));
  const isInBlog = `${saving.pathname}/`.startsWith(`${basePath}/`);
  const problem = `the Site Address is ${home}, so the editor saves to ${saving.origin}${saving.pathname}`;
  const plugin = hostOf(core) === hostOf(saving) ? "" : " Or connect the newest Blogzone plugin, which moves the API.";
  const fix = `Under Settings > General, or in WP_HOME and WP_SITEURL, set both addresses to ${ownAddress ?? "a host of WordPress's own"}. The blog's URLs stay as they are.${plugin}`;
  if (hostOf(saving) === hostOf(siteUrl) && (isInBlog || ownAddress)) {
    return fail(`${problem}, which is the ${isInBlog ? "zone" : "app"}'s`, fix);
  }
  // Without PUBLIC_SITE_URL the main domain can only be guessed.
  if (siteUrl || !ownAddress || hostOf(home) === hostOf(core)) return undefined;
  return warn(`${problem}, which fails if that is the main domain`, fix);
}
