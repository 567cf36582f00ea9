// A post's page on WordPress, opened as the reader's browser would open it, with the cookies that it is given.
import type { RestIndex } from "./schemas";
import { type Reader, sendAsReader } from "./send-form";
import { diagnose } from "./transport/diagnosis";
import { uncached, wordpressBase } from "./transport/endpoint";
import { isTransient } from "./transport/errors";
import type { Reply } from "./transport/http";

const MOST_REDIRECTS = 3;

/** For a reader to follow. Our plugin would otherwise send them back to the blog. */
export function ownPageLink(link: string, anchor = ""): string | undefined {
  const url = URL.parse(link);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  url.searchParams.set("blogzone", "off");
  url.hash = anchor;
  return url.href;
}

/** Where the zone reaches one of WordPress's addresses. Nothing for another host's: a reader's words never go there. */
export function reachable(address: string, page: string, index: RestIndex): URL | undefined {
  const base = new URL(wordpressBase(index));
  const home = URL.parse(index.home) ?? base;
  const url = URL.parse(address, URL.parse(page) ?? home);
  if (!url || ![base.host, home.host, URL.parse(index.url)?.host].includes(url.host)) return undefined;
  const [from, to] = [home, base].map(({ pathname }) => pathname.replace(/\/?$/, "/")) as [string, string];
  const isMoved = url.host !== base.host && url.pathname.startsWith(from);
  return new URL(base.origin + (isMoved ? to + url.pathname.slice(from.length) : url.pathname) + url.search);
}

export function withCookies(reader: Reader, { headers }: Reply): Reader {
  const pairs = [
    ...(reader.cookie?.split("; ") ?? []),
    ...headers.getSetCookie().map((each) => each.replace(/;.*/, "")),
  ];
  return { ...reader, cookie: [...new Map(pairs.map((pair) => [pair.split("=")[0], pair])).values()].join("; ") };
}

/** `html` is empty where WordPress has no such page for a visitor, as when it is headless. */
export async function visit(
  link: string,
  visitor: Reader,
  index: RestIndex,
): Promise<{ html: string; reader: Reader }> {
  let reader = visitor;
  let url = reachable(link, link, index);
  for (let hops = 0; url && hops <= MOST_REDIRECTS; hops++) {
    const reply = await sendAsReader(uncached(url), undefined, reader);
    if (isTransient(reply.status)) throw diagnose(url, reply, undefined);
    reader = withCookies(reader, reply);
    if (reply.status === 200) return { html: reply.text, reader };
    const location = reply.headers.get("location");
    url = location ? reachable(location, url.href, index) : undefined;
  }
  return { html: "", reader };
}
