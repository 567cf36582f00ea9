// The sitemaps that WordPress or an SEO plugin makes.
import { Parser } from "htmlparser2";

interface Sitemap {
  isIndex: boolean;
  /** It was not cut short. */
  isWhole: boolean;
  locations: string[];
}

/** Nothing if it is no sitemap. */
export function parseSitemap(xml: string): Sitemap | undefined {
  const open: string[] = [];
  const locations: string[] = [];
  let root: string | undefined;
  let location = "";
  const parser = new Parser(
    {
      onopentagname(name) {
        // A PHP notice may come first.
        if (name === "urlset" || name === "sitemapindex") root ??= name;
        open.push(name);
        location = "";
      },
      ontext(text) {
        if (open.at(-1) === "loc") location += text;
      },
      onclosetag(name, isImplied) {
        open.pop();
        if (name === "loc" && !isImplied && location.trim()) locations.push(structuredClone(location.trim()));
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
  return root ? { isIndex: root === "sitemapindex", isWhole: xml.includes(`</${root}>`), locations } : undefined;
}

export const sitemapsNamedIn = (robots: string): string[] =>
  Array.from(robots.matchAll(/^\W?sitemap:[ \t]*(\S+)/gim), ([, address = ""]) => address);
