// What build/app/ makes of a site's components.
import type { ServerCode } from "./renderer";

export interface App {
  /** in-app/server.ts and the components, by way of the app's own Vite. */
  server: ServerCode;
  /** The slots that the site exports. */
  names: string[];
  /** The code of in-app/early.ts. */
  early: string;
  /** The script that brings components alive, and for each of those that it may, the files that it then needs. */
  script: string;
  live: Record<string, string[]>;
  /** The header takes no room of its own. */
  headerFloats: boolean;
  /** From the app's index.html. */
  page: { head: string; html: Record<string, string>; body: Record<string, string> };
  /** Where the app's stylesheets and fonts are. */
  styleOrigins: string[];
}
