// For the tests: the files of a site as release 1's commands made it, and as a team then branded it.
import { readRelease1, wasLeftOutBy } from "./release-1/copy";

type Texts = Record<string, string>;

const release1 = readRelease1();

function copied(command: "create" | "adopt", name: string, withoutScripts: string[]): Texts {
  const wasLeftOut = wasLeftOutBy(command);
  const files = Object.fromEntries(
    [...release1].filter(([file]) => !wasLeftOut(file)).map(([file, bytes]) => [file, bytes.toString()]),
  );
  const { description, license, "//": comment, browser, scripts, ...rest } = JSON.parse(files["package.json"] ?? "");
  for (const script of withoutScripts) delete scripts[script];
  const manifest = { ...{ name, private: true, scripts }, ...rest, name };
  return { ...files, "package.json": `${JSON.stringify(manifest, null, 2)}\n` };
}

export const createdSite = (): Texts => copied("create", "site", []);

export function adoptedSite(): Texts {
  const copy = Object.entries(copied("adopt", "blogzone", ["test", "bench"]));
  const bootstrap = "node blogzone/scripts/bootstrap.mjs";
  const scripts = {
    start: `${bootstrap} start`,
    "dev:blog": `${bootstrap} dev`,
    blogzone: "node blogzone/scripts/blogzone.mjs",
  };
  const spa = { dir: "..", output: "../dist", install: "npm install", build: "npm run build", dev: "npx --no -- vite" };
  return {
    ...Object.fromEntries(copy.map(([name, text]) => [`blogzone/${name}`, text])),
    "blogzone/blogzone.json": JSON.stringify({ vercelJson: "../vercel.json", spa }),
    "package.json": JSON.stringify({ scripts: { build: "vite build", ...scripts }, devDependencies: { vite: "8" } }),
    "index.html": "<!doctype html>",
    "tsconfig.json": '{ "exclude": ["node_modules", "blogzone"] }',
    "vercel.json": String(release1.get("vercel.json")),
  };
}

/** For each file, pairs of a text that it must have and what takes its place. */
export function edited(site: Texts, edits: Record<string, [string, string][]>): Texts {
  const changed = Object.entries(edits).map(([name, pairs]) => [
    name,
    pairs.reduce((text, [from, to]) => {
      if (!text.includes(from)) throw new Error(`${name} has no ${from}`);
      return text.replace(from, () => to);
    }, site[name] ?? ""),
  ]);
  return { ...site, ...Object.fromEntries(changed) };
}

export const branded = (site: Texts, below = ""): Texts =>
  edited(site, {
    [`${below}theme/src/site.ts`]: [
      ['"Blogzone"', '"Nordlicht"'],
      ["A WordPress blog at /blog, on the domain of your React app.", "Werkzeuge für den Norden"],
      ['"en"', '"de"'],
      ['{ label: "Home", href: "/" }', '{ label: "Preise", href: "/pricing" }'],
      ["Sign in", "Anmelden"],
      ['"signed_in"', '"session"'],
      ["#b63a14", "#0b5fa5"],
      ["#141312", "#0b1420"],
    ],
    [`${below}theme/src/strings.ts`]: [
      ["Skip to content", "Zum Inhalt"],
      ["Page not found", "Nicht gefunden"],
      ["min read", "Min. Lesezeit"],
      ['"comment", "comments"', '"Kommentar", "Kommentare"'],
    ],
    [`${below}theme/src/mark.ts`]: [["M13 9 8 23M18.5 11H24M17 16h7M15 21h6", "M9 23V9M9 9l14 14M23 23V9"]],
    [`${below}theme/src/styles/tokens.css`]: [
      ["42rem", "46rem"],
      ["0.75rem", "0.125rem"],
      ['"Fraunces Variable", ui-serif', '"Iowan Old Style"'],
    ],
  });
