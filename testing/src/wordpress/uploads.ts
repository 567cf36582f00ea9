// Uploads are drawn on request: a landscape whose colours and hills follow from the file's id.
import { crc32, deflateSync } from "node:zlib";
import { HttpResponse } from "msw";
import { htmlPage } from "./front-end";
import type { Site } from "./site";

const drawn = new Map<string, Uint8Array>();

export function upload(site: Site, file: string): Response {
  const [, slug, width, height] = /^(.+?)(?:-(\d{1,4})x(\d{1,4}))?\.png$/.exec(file) ?? [];
  const media = site.media.find((candidate) => candidate.slug === slug);
  if (!media) return htmlPage("Not found", "<h1>No such file</h1>", 404);
  const shape = [media.id, Number(width ?? media.width), Number(height ?? media.height)] as const;
  const png = drawn.get(shape.join()) ?? drawLandscape(...shape);
  drawn.set(shape.join(), png);
  return new HttpResponse(png, { headers: { "content-type": "image/png", "cache-control": "max-age=86400" } });
}

const HILLS = 4;
const SKY_SHADES = 96;
const SUN = SKY_SHADES;

function drawLandscape(seed: number, width: number, height: number): Uint8Array {
  const hue = 165 + ((seed * 47) % 180);
  const palette = [
    ...Array.from({ length: SKY_SHADES }, (_, shade) => rgb(hue + shade * 0.7, 0.6, 0.68 + shade * 0.003)),
    rgb(45, 1, 0.94),
    ...Array.from({ length: HILLS }, (_, hill) => rgb(hue + 20 - hill * 8, 0.34, 0.62 - hill * 0.13)),
  ];
  const sun = { x: width * (0.2 + ((seed * 0.37) % 0.6)), y: height * 0.34, radius: height * 0.12 };
  // Each row starts with its filter type, 0.
  const pixels = new Uint8Array((width + 1) * height);
  for (let x = 0; x < width; x++) {
    const ridges = Array.from({ length: HILLS }, (_, hill) => {
      const along = (x / width) * (5 + hill) + seed * (hill + 1);
      return height * (0.5 + hill * 0.12 + 0.06 * Math.sin(along) + 0.02 * Math.sin(along * 2.7));
    });
    for (let y = 0; y < height; y++) {
      let hill = HILLS;
      while (hill > 0 && y < (ridges[hill - 1] as number)) hill--;
      const inSun = (x - sun.x) ** 2 + (y - sun.y) ** 2 < sun.radius ** 2;
      pixels[y * (width + 1) + x + 1] = hill > 0 || inSun ? SUN + hill : Math.floor((y / height) * SKY_SHADES);
    }
  }
  const header = Buffer.concat([uint32(width), uint32(height), Buffer.from([8, 3, 0, 0, 0])]);
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", header),
    chunk("PLTE", Buffer.from(palette.flat())),
    chunk("IDAT", deflateSync(pixels)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

function rgb(hue: number, saturation: number, lightness: number): number[] {
  const chroma = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((channel) => {
    const sector = (channel + hue / 30) % 12;
    return Math.round(255 * (lightness - chroma * Math.max(-1, Math.min(sector - 3, 9 - sector, 1))));
  });
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const typed = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), typed, uint32(crc32(typed))]);
}
