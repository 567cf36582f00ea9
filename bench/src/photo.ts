import sharp, { type JpegOptions } from "sharp";

/** A JPEG of noise, which compresses about as badly as a photograph. Less `grain` makes a smaller file. */
export function photo(width: number, height: number, grain: number, options: JpegOptions = {}): Promise<Buffer> {
  const noise = { type: "gaussian", mean: 128, sigma: grain } as const;
  return sharp({ create: { width, height, channels: 3, background: "grey", noise } })
    .jpeg(options)
    .toBuffer();
}

/** For the stand-in's `theme`: answers for every upload. */
export const servesUploads = (fileOf: (path: string) => Buffer) => (url: URL) =>
  isUpload(url.pathname)
    ? new Response(new Uint8Array(fileOf(url.pathname)), { headers: { "content-type": "image/jpeg" } })
    : undefined;

export const isUpload = (url: string): boolean => url.startsWith("/wp-content/uploads/");
