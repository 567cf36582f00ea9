// What build/bundle.ts works out, and writes into the bundle.

export interface Built {
  /** New with each build. */
  id: string;
  developing: boolean;
  /** The site has routes of its own beside the blog. */
  hasOwnRoutes: boolean;
  stylesheet: string;
  /** The stylesheet and fonts in base64, by file name. */
  assets: Record<string, string>;
}

declare const BLOGZONE_BUILT: Built;

export const built: Built = BLOGZONE_BUILT;
