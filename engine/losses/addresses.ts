// The pipeline rewrites addresses. These say when two of them still name the same thing.
import { decodeEscapes } from "../html/tree";

const NO_HOST = "relative.invalid";
const PICTURE_FILE = /\.(?:jpe?g|png|gif|webp|avif|svgz?|bmp|ico|tiff?)(?=$|[?#&])/i;
const VIDEO_ID =
  /(?:youtube(?:-nocookie)?\.com\/(?:watch\?(?:[^#]{0,200}&)?v=|(?:embed|shorts|live|v)\/)|youtu\.be\/)(?!videoseries)([\w-]{11})|vimeo\.com\/(?:video\/)?(\d+)/;

const parse = (address: string): URL | null => URL.parse(address.trim(), `https://${NO_HOST}/`);

export function hostOf(address: string): string | undefined {
  const host = parse(address)?.hostname;
  return host && host !== NO_HOST ? host : undefined;
}

/** The web addresses in a script, a style or an attribute that holds JSON. */
export const addressesIn = (text: string): string[] =>
  text.replaceAll("\\/", "/").match(/(?:https?:)?\/\/[\w-]{1,63}\.[^\s"'”″<>()\\]{2,2000}/g) ?? [];

export const isPictureFile = (address: string): boolean => PICTURE_FILE.test(address);

export const videoId = (address: string): string | undefined => VIDEO_ID.exec(address)?.slice(1).find(Boolean);

/** A file's name and up to two folders, without its size or format. The fullest comes first. */
export function fileKeys(address: string): string[] {
  if (address.startsWith("data:")) return [`${address.length} ${address.slice(-100)}`];
  const url = parse(address);
  if (!url) return [address];
  const original = url.pathname.endsWith("/_next/image") && url.searchParams.get("url");
  if (original) return fileKeys(original);
  const segments = decodeEscapes(url.pathname).split("/").filter(Boolean);
  const name = segments.pop() ?? url.hostname;
  const file = name.includes(".")
    ? name.replace(/(?:-\d{1,5}x\d{1,5}|-scaled)?(?:\.\w{3,4}){1,2}$/, "")
    : name + url.search;
  const folders = segments.slice(-2);
  return [...folders.map((_, at) => [...folders.slice(at), file].join("/")), file];
}

/** The same for a video's page and its player. */
export function pageKey(address: string): string {
  const url = parse(address);
  return videoId(address) ?? (url ? url.hostname.replace(/^www\./, "") + url.pathname + url.search : address);
}
