// Which pictures the optimiser takes. Anyone can put one on *.wp.com, or a query on an upload, so those must be on the blog.
import { LRUCache } from "lru-cache";
import { BY_CLOCK } from "../clock";
import { canOptimise, fingerprint, settings } from "../config";
import { isOwnPicture } from "../config/images";
import { imageSource } from "../html/image-source";
import { perInstance } from "../instance";
import type { Image } from "../model/content";
import { backend } from "../store";

const RENEWS_AFTER_MS = 24 * 60 * 60 * 1000;
const shown = perInstance(() => new LRUCache<string, true>({ max: 20_000, ttl: RENEWS_AFTER_MS, ...BY_CLOCK }));

const keyOf = (url: string): string => `blogzone:${fingerprint(settings().wordpressUrl)}:shown:${url}`;
const isOpenToAll = (url: string): boolean => isOwnPicture(url, settings()) && !url.includes("?");

/** The value, and every object within it. */
function objectsIn(value: unknown, found: Record<string, unknown>[] = []): Record<string, unknown>[] {
  if (typeof value !== "object" || value === null) return found;
  if (!Array.isArray(value)) found.push(value as Record<string, unknown>);
  for (const each of Object.values(value)) objectsIn(each, found);
  return found;
}

/** The pictures that a text asks the optimiser for. */
function picturesIn(text: string): string[] {
  const encoded = new Set(Array.from(text.matchAll(/\/_next\/image\?url=([^&"\s]+)&/g), ([, url]) => url ?? ""));
  return [...encoded].flatMap((url) => new URLSearchParams(`url=${url}`).get("url") ?? []).filter(canOptimise);
}

/** The pictures that values show. A rendered page would not tell, since it also holds what readers have typed. */
export function picturesOf(values: unknown[]): string[] {
  // An answer's metadata names pictures too, which crawlers fetch from their own host.
  const views = values.map((value) => (value as { view?: unknown } | undefined)?.view ?? value);
  const urls = objectsIn(views).flatMap((each) => {
    if ("authorName" in each) return [];
    if (typeof each.html === "string") return picturesIn(`${each.html} ${each.css ?? ""}`);
    const image = "alt" in each && typeof each.url === "string" && (each as unknown as Image);
    return image && !image.browsersOnly ? picturesIn(imageSource(image, "", true).src) : [];
  });
  return [...new Set(urls)];
}

/** Lets every replica optimise the pictures that a value shows. */
export async function noteShown(value: unknown): Promise<void> {
  const added = picturesOf([value]).filter((url) => !isOpenToAll(url) && !shown().has(url));
  for (const url of added) shown().set(url, true);
  await Promise.allSettled(added.map((url) => backend().set(keyOf(url), "1")));
}

/** The file to fetch for a URL that the optimiser is asked for, if it takes it. */
export async function sourceOf(url: string): Promise<string | undefined> {
  if (!canOptimise(url)) return undefined;
  const isShown = async (): Promise<unknown> =>
    shown().has(url) ||
    backend()
      .get(keyOf(url))
      .catch(() => undefined);
  const { origin, pathname, search } = new URL(url);
  if (isOpenToAll(url) || (await isShown())) return origin + pathname + search;
  return isOwnPicture(url, settings()) ? origin + pathname : undefined;
}
