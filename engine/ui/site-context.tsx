// The site in the page's language, for every component on the page.
import { createContext, type ReactNode, useContext } from "react";
import { stringsOf } from "../config";
import type { Strings } from "../i18n";
import type { Site } from "../model/content";

export const SiteContext = createContext<Site | undefined>(undefined);

export function useSite(): Site {
  const site = useContext(SiteContext);
  if (!site) throw new Error("A component of the blog was rendered outside its Document");
  return site;
}

export const useStrings = (): Strings => stringsOf(useSite());

type Parts = Record<string, ReactNode>;

/** The parts of a site's own layout are each rendered alone, so each needs the site, and the parent that its styles expect. */
export const layoutParts = (site: Site, parts: Parts, className?: string): Parts =>
  Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [
      name,
      part && (
        <SiteContext key={name} value={site}>
          {className ? <div className={className}>{part}</div> : part}
        </SiteContext>
      ),
    ]),
  );
