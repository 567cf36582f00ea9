// blog/blogzone.config.ts: what a site chooses at build time. Secrets and addresses are settings.

export interface SiteConfig {
  /** Where the blog is on the main domain, such as `/resources` or `/company/news`. By default `/blog`. */
  basePath?: string;
}

export const CONFIG_FILE = "blogzone.config.ts";
export const DEFAULT_BASE_PATH = "/blog";

const KEYS: string[] = ["basePath"] satisfies (keyof SiteConfig)[];
const MOST_CHARACTERS = 100;

export const defineConfig = (config: SiteConfig): SiteConfig => config;

/** `name` is what the user calls it, for the error. */
export function parseBasePath(typed: unknown, name: string): string {
  const refuse = (fault: string): never => {
    throw new Error(`${name} ${fault}. Write it like "/resources" or "/company/news".`);
  };
  if (typeof typed !== "string") return refuse("is not a string");
  if (typed.includes("://")) refuse("is a whole URL, but the domain is PUBLIC_SITE_URL's to give");
  const segments = typed.trim().toLowerCase().split("/").filter(Boolean);
  if (!segments.length) refuse("is the root, which is the app's");
  const odd = segments.find((segment) => !/^[a-z\d][\w-]*$/.test(segment));
  if (odd) refuse(`has "${odd}", but a segment begins with a letter or digit, and has only a-z, 0-9, - and _`);
  const path = `/${segments.join("/")}`;
  return path.length > MOST_CHARACTERS ? refuse(`is longer than ${MOST_CHARACTERS} characters`) : path;
}

export function parseSiteConfig(given: unknown): Required<SiteConfig> {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new Error(`${CONFIG_FILE} exports no configuration. End it with: export default defineConfig({});`);
  }
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown) throw new Error(`${CONFIG_FILE} has the unknown key "${unknown}". The keys are: ${KEYS.join(", ")}.`);
  const { basePath = DEFAULT_BASE_PATH } = given as SiteConfig;
  return { basePath: parseBasePath(basePath, `basePath in ${CONFIG_FILE}`) };
}
