// The starter pictures are drawn by this code, as SVG, so that the repository holds no image files.
import { formatHex, interpolate } from "culori";

export const WIDTH = 1600;
export const HEIGHT = 900;

/** From the lightest colour to the darkest, then an accent. */
export type Palette = readonly [string, string, string, string, string];
type Drawing = (palette: Palette, random: () => number) => string;

const mix = (from: string, to: string, share: number) => formatHex(interpolate([from, to])(share));

const times = (count: number, draw: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => draw(index)).join("");

/** The points of a line across the picture that rises and falls around `level`. */
function skyline(level: number, height: number, octaves: number, random: () => number): string {
  const phases = Array.from({ length: octaves }, () => random() * 2 * Math.PI);
  return times(WIDTH / 4 + 1, (step) => {
    const rise = phases.reduce((sum, phase, i) => sum + Math.sin((step / 55) * 2.1 ** i + phase) / 2.2 ** i, 0);
    return `${step * 4},${(level + rise * height).toFixed(1)} `;
  });
}

const sky = (top: string, bottom: string) =>
  `<linearGradient id="sky" x2="0" y2="1"><stop stop-color="${top}"/><stop offset=".65" stop-color="${bottom}"/></linearGradient>
  <rect width="100%" height="100%" fill="url(#sky)"/>`;

const sun = (x: number, y: number, colour: string) =>
  times(4, (i) => `<circle cx="${x}" cy="${y}" r="${120 + i * 55}" fill="${colour}" opacity="${i ? 0.09 : 1}"/>`);

const hills: Drawing = ([light, soft, strong, dark, accent], random) =>
  sky(soft, light) +
  sun(450 + random() * 700, 330, accent) +
  times(7, (i) => {
    const colour = i < 3 ? mix(soft, strong, (i + 0.6) / 3.6) : mix(strong, dark, (i - 3) / 3);
    return `<polygon points="0,${HEIGHT} ${skyline(430 + i * 68, 48 - i * 3, 5, random)}${WIDTH},${HEIGHT}" fill="${colour}"/>`;
  });

const sea: Drawing = ([light, soft, strong, dark, accent], random) => {
  const x = 500 + random() * 600;
  const glint = (i: number) => {
    const width = 270 - i * 13 + random() * 110;
    return `<rect x="${x - width / 2 + random() * 60 - 30}" y="${548 + i * 11 + i * i * 0.7}" width="${width}" height="${4 + i / 3}" rx="5" fill="${accent}" opacity="${1 - i / 18}"/>`;
  };
  return `${sky(soft, light)}${sun(x, 440, accent)}
    ${times(12, (i) => `<rect y="${530 + i * 31}" width="100%" height="100%" fill="${mix(strong, dark, i / 11)}"/>`)}
    ${times(16, glint)}`;
};

const tiles: Drawing = (palette, random) => {
  const shapes = [
    "M0 0H100A100 100 0 0 1 0 100Z",
    "M0 100A50 50 0 0 1 100 100ZM0 50A50 50 0 0 1 100 50Z",
    "M0 100A100 100 0 0 1 100 0A100 100 0 0 1 0 100Z",
    "M20 50a30 30 0 1 1 60 0a30 30 0 1 1-60 0Z",
    "M0 0H100A100 100 0 0 1 0 100V50A50 50 0 0 0 50 0Z",
  ];
  const pick = (count: number) => Math.floor(random() * count);
  return times(18, (i) => {
    const ground = pick(5);
    return `<g transform="translate(${(i % 6) * 300 - 100} ${Math.floor(i / 6) * 300}) scale(3) rotate(${pick(4) * 90} 50 50)">
      <rect width="100" height="100" fill="${palette[ground]}"/>
      <path d="${shapes[pick(shapes.length)]}" fill="${palette[(ground + 2 + pick(2)) % 5]}"/></g>`;
  });
};

const orbits: Drawing = ([light, soft, strong, dark, accent], random) => {
  const [x, y] = [550 + random() * 500, 450];
  const orbit = (i: number) => {
    const radius = 190 + i * 78;
    const angle = (i % 2) * Math.PI + ((random() - 0.5) * 700) / radius;
    return `<circle cx="${x}" cy="${y}" r="${radius}" fill="${strong}" fill-opacity=".09" stroke="${soft}" stroke-opacity=".45" stroke-width="2"/>
      <circle cx="${x + radius * Math.cos(angle)}" cy="${y + radius * Math.sin(angle)}" r="${12 + random() * 24}" fill="${[light, soft, accent][i % 3]}"/>`;
  };
  return `<rect width="100%" height="100%" fill="${dark}"/>${times(10, (i) => orbit(9 - i))}
    <circle cx="${x}" cy="${y}" r="115" fill="${accent}"/>`;
};

export const DRAWINGS = { hills, sea, tiles, orbits };

/** The same seed always gives the same picture. */
export function draw(drawing: Drawing, palette: Palette, seed: number): string {
  let state = seed * 7919;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">${drawing(palette, random)}</svg>`;
}
