import { DRAWINGS, draw, HEIGHT, type Palette, WIDTH } from "./drawings";

const PALETTES = {
  amber: ["#fdf0dc", "#f6b98a", "#c4502a", "#3a1620", "#fff3c4"],
  teal: ["#f6f1e1", "#9fd0c7", "#22787c", "#0d2b36", "#f28f4b"],
  violet: ["#fde6dc", "#d5a6cf", "#64489c", "#1c1740", "#ffc46b"],
  green: ["#f7f4df", "#bcd3a0", "#47805c", "#122e29", "#f0b042"],
} satisfies Record<string, Palette>;

const SUBJECTS = {
  hills: "Rows of hills under a low sun",
  sea: "A sun setting into a calm sea",
  tiles: "Square tiles with arcs and circles",
  orbits: "Planets on rings around a sun",
};

export type PictureName = `${keyof typeof DRAWINGS}-${keyof typeof PALETTES}`;

/** Every drawing in every palette. The ids are fixed because image blocks name their attachment. */
export const pictures = Object.entries(DRAWINGS)
  .flatMap(([subject, drawing]) => Object.entries(PALETTES).map((palette) => ({ subject, drawing, palette })))
  .map(({ subject, drawing, palette: [colour, palette] }, index) => ({
    id: index + 1,
    name: `${subject}-${colour}`,
    alt: `${SUBJECTS[subject as keyof typeof SUBJECTS]}, in ${colour}`,
    width: WIDTH,
    height: HEIGHT,
    svg: draw(drawing, palette, index + 1),
  }));

/** Stands for WordPress's URL until the install. */
export const HOME = "{{home}}";

export function picture(name: PictureName): { id: number; alt: string; url: string } {
  const found = pictures.find((candidate) => candidate.name === name);
  if (!found) throw new Error(`There is no starter picture called ${name}`);
  return { id: found.id, alt: found.alt, url: `${HOME}/wp-content/uploads/starter/${name}.jpg` };
}
