// The pages kept for offline reading. Each has a cache of its own, with its files, so that they come and go together.
import pLimit from "p-limit";
import { loadAgain, uploadOf } from "./files";

const MOST_BYTES_A_PAGE = 5 * 1024 * 1024;
const PREFIX = "blogzone:";
const READ_AT = "blogzone-read-at";
const KEPT_AT = "blogzone-kept-at";

export const pageAt = (path: string): Promise<Response | undefined> => caches.match(path, { cacheName: PREFIX + path });

const timeOf = async (path: string, name: string): Promise<number> =>
  Number((await pageAt(path))?.headers.get(name) ?? 0);

/** When the reader last opened the page. */
export const readAt = (path: string): Promise<number> => timeOf(path, READ_AT);

/** When the network last gave it. */
export const keptAt = (path: string): Promise<number> => timeOf(path, KEPT_AT);

export const forget = (path: string): Promise<boolean> => caches.delete(PREFIX + path);

export const keptPaths = async (): Promise<string[]> =>
  (await caches.keys()).flatMap((name) => (name.startsWith(PREFIX) ? name.slice(PREFIX.length) : []));

/** The name of a cache, and of its one entry. */
const CHECKED = "blogzone-checked";

/** The version of the sitemap at which every copy was last checked. */
export const checkedVersion = async (): Promise<string | undefined> =>
  (await caches.match(`/${CHECKED}`, { cacheName: CHECKED }))?.text();

export const noteChecked = async (version: string): Promise<void> =>
  (await caches.open(CHECKED)).put(`/${CHECKED}`, new Response(version));

function copyOf(body: Blob, from: Headers): Response {
  const headers = new Headers(from);
  for (const name of ["content-encoding", "vary"]) headers.delete(name);
  headers.set("content-length", `${body.size}`);
  return new Response(body, { headers });
}

export async function keepPage(path: string, html: string, headers: Headers, at: number): Promise<void> {
  const page = copyOf(new Blob([html]), headers);
  page.headers.set(READ_AT, `${at}`);
  page.headers.set(KEPT_AT, `${Date.now()}`);
  const earlier = await (await pageAt(path))?.text();
  const cache = await caches.open(PREFIX + path);
  await cache.put(path, page);
  // What an edit or a new build has taken out of the page.
  for (const { url } of earlier === html ? [] : await cache.keys()) {
    const [{ pathname }, upload] = [new URL(url), uploadOf(url)];
    if (pathname !== path && !html.includes(upload ? encodeURIComponent(upload) : pathname)) await cache.delete(url);
  }
}

const inTurn = pLimit(1);

/** One call at a time, so that no two spend the same room. */
export const keepFiles = (path: string, urls: string[]): Promise<void> => inTurn(addFiles, path, urls);

async function addFiles(path: string, urls: string[]): Promise<void> {
  if (!(await pageAt(path))) return;
  const cache = await caches.open(PREFIX + path);
  const sizes = (await cache.matchAll()).map(({ headers }) => Number(headers.get("content-length")));
  let room = sizes.reduce((left, size) => left - size, MOST_BYTES_A_PAGE);
  for (const url of urls) {
    const reply = (await cache.match(url)) ? undefined : await loadAgain(url);
    const body = await reply?.blob();
    if (!reply || !body || body.size > room) continue;
    room -= body.size;
    await cache.put(url, copyOf(body, reply.headers));
  }
}

/** A picture is given in whatever size was kept, since a phone that is turned asks for another. */
export async function fileAt(url: string): Promise<Response | undefined> {
  const [exact, upload] = [await caches.match(url), uploadOf(url)];
  if (exact || !upload) return exact;
  for (const path of await keptPaths()) {
    const cache = await caches.open(PREFIX + path);
    const other = (await cache.keys()).find((request) => uploadOf(request.url) === upload);
    if (other) return cache.match(other);
  }
  return undefined;
}
