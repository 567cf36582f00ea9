// Every way in which WordPress's own address is spelt.
import { foldSlug, fromStoredSlug } from "../model/slugs";
import { blogPath } from "../model/urls";

export interface Addresses {
  /** Where the zone reads WordPress. */
  base: string;
  /** WordPress's "Site Address". */
  home: string;
  /** WordPress's "WordPress Address". */
  core: string;
  /** The main domain. */
  site: string;
  /** A home that WordPress has moved from. */
  former?: string;
}

/** A URL that may be a page of WordPress's. */
export interface InnerLink {
  /** Its path below WordPress's home: decoded, in lower case. */
  slugs: string[];
  /** As written, without `?`. */
  query: string;
  hash: string;
  /** It named WordPress's host. One that did not may as well mean a page of the SPA. */
  certain: boolean;
}

const RASTER_UPLOAD = /\/uploads\/.*\.(jpe?g|png|webp|avif)$/i;
/** A site may put uploads anywhere, but in a folder with a usual name, or in folders by year and month. */
const UPLOAD = /\/(uploads|files|media|\d{4}\/\d\d)\/(.*\/)?[^/]+\.(?!(html?|php|aspx?)$)[a-z\d]{2,5}$/i;
const CORE_PATH = /^(wp-admin|wp-content|wp-includes|wp-json|.*\.php)$/;

const bareHost = (url: URL): string => url.host.replace(/^www\./, "").replace(/\.(?=:|$)/, "");
const segmentsOf = (path: string): string[] => path.split("/").filter(Boolean).map(fromStoredSlug).map(foldSlug);
const startsWith = (segments: string[], prefix: string[]): boolean => prefix.every((each, at) => segments[at] === each);
const isOwnFile = ({ pathname }: URL): boolean =>
  UPLOAD.test(pathname) || segmentsOf(pathname).some((slug) => CORE_PATH.test(slug));

export class Hosts {
  readonly #base: URL;
  readonly #home: URL;
  readonly #core: URL;
  readonly #site: URL;
  readonly #former?: URL;
  /** The longest path first, so that a subdirectory is taken off. */
  readonly #roots: URL[];

  constructor({ base, home, core, site, former }: Addresses) {
    const folder = (address: string): URL => URL.parse(`${address.replace(/\/+$/, "")}/`) ?? new URL(`${base}/`);
    this.#base = folder(base);
    this.#home = folder(home);
    this.#core = folder(core);
    this.#site = new URL(site + blogPath());
    const roots = [this.#home, this.#base, this.#core];
    const left = former ? folder(former) : undefined;
    this.#former = left && !roots.some((root) => root.host === left.host) ? left : undefined;
    if (this.#former) roots.push(this.#former);
    this.#roots = roots.sort((a, b) => b.pathname.length - a.pathname.length);
  }

  #resolve(href: string): { url: URL; relative: boolean } | undefined {
    const typed = href.trim();
    const schemeless = this.#roots.some((root) =>
      `${typed.toLowerCase().replace(/^www\./, "")}/`.startsWith(`${bareHost(root)}/`),
    );
    const url = URL.parse(schemeless ? `//${typed}` : typed, this.#home);
    if (!url || !/^https?:$/.test(url.protocol)) return undefined;
    return { url, relative: !schemeless && !/^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(typed) };
  }

  #isOwn(url: URL): boolean {
    return this.#roots.some((root) => bareHost(root) === bareHost(url));
  }

  isOwn(href: string): boolean {
    const url = this.#resolve(href)?.url;
    return Boolean(url && this.#isOwn(url));
  }

  inner(href: string): InnerLink | undefined {
    const { url, relative } = this.#resolve(href) ?? {};
    if (!url) return undefined;
    const segments = segmentsOf(url.pathname);
    const onSite = bareHost(url) === bareHost(this.#site);
    // Some plugins leave WordPress's port out. That address may be another server's, so it is not certain.
    const lacksPort = !url.port && !onSite && !this.#isOwn(url);
    const roots = this.#roots.filter((root) => bareHost(root) === bareHost(url) + (lacksPort ? `:${root.port}` : ""));
    const root = [...(onSite ? [this.#site] : []), ...roots].find((each) =>
      startsWith(segments, segmentsOf(each.pathname)),
    );
    if (!root) return undefined;
    const slugs = segments.slice(segmentsOf(root.pathname).length);
    if (slugs[0] === "index.php") slugs.shift();
    if (slugs.some((slug) => CORE_PATH.test(slug)) || UPLOAD.test(url.pathname)) return undefined;
    // Where WordPress's home is the main domain itself, its URLs may be the SPA's too.
    const certain = !lacksPort && (root.pathname !== "/" || !(relative || onSite));
    return { slugs, query: url.search.slice(1), hash: url.hash, certain };
  }

  /** Where WordPress's addresses name the main domain, that serves the app, and the files are on WordPress's host. */
  #offMainDomain(url: URL): string | undefined {
    const isOnSite = (each: URL): boolean => bareHost(each) === bareHost(this.#site);
    const server = [this.#core, this.#base].find((each) => !isOnSite(each));
    if (!server || !isOnSite(url) || !this.#isOwn(url) || !isOwnFile(url)) return undefined;
    // With only the Site Address moved, a path from the root is the same on WordPress's host.
    const former = [this.#core, this.#home].find(
      (root) =>
        isOnSite(root) && url.pathname.startsWith(root.pathname) && (root.pathname !== "/" || root === this.#core),
    );
    const path = former ? server.pathname + url.pathname.slice(former.pathname.length) : url.pathname;
    return server.origin + path + url.search + url.hash;
  }

  /** A file's absolute URL, as the world reaches it. */
  publicFile(src: string): string {
    const { url, relative } = this.#resolve(src) ?? {};
    if (!url) return src;
    if (!relative && !this.#isOwn(url)) return url.href;
    const offMainDomain = this.#offMainDomain(url);
    if (offMainDomain) return offMainDomain;
    const root = this.#roots.find((each) => each.host === url.host) ?? this.#home;
    if (root !== this.#former) return root.origin + url.pathname + url.search + url.hash;
    // Uploads moved with WordPress. The old host's other files did not.
    const moved =
      url.pathname.startsWith(`${root.pathname}wp-content/`) ||
      (url.pathname.startsWith(root.pathname) && UPLOAD.test(url.pathname));
    return moved ? this.#home.href + url.pathname.slice(root.pathname.length) + url.search + url.hash : url.href;
  }

  /** The same, but a picture for the optimiser is named where the zone reads WordPress. */
  reachableFile(src: string): string {
    const address = this.publicFile(src);
    const url = URL.parse(address);
    if (!url || !this.#isOwn(url) || !RASTER_UPLOAD.test(url.pathname)) return address;
    const home = this.#home.pathname;
    const underHome = url.host !== this.#base.host && url.pathname.startsWith(home);
    return (
      this.#base.origin +
      (underHome ? this.#base.pathname + url.pathname.slice(home.length) : url.pathname) +
      url.search
    );
  }

  /** A link that is no page of ours. A relative one to WordPress's files needs its host; the rest stay as written. */
  otherLink(href: string): string {
    const { url, relative } = this.#resolve(href) ?? {};
    if (!url || !isOwnFile(url)) return href;
    return this.#offMainDomain(url) ?? (relative ? url.href : href);
  }
}
