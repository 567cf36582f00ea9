import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { EXIT, readArguments, shellWord, UsageError } from "./command";
import { readTemplate, siteManifest, templateFiles, writeFiles } from "./template";
import { PLACEHOLDER, withZone } from "./zone-rules";

export const help = `Usage: blogzone create <dir>

Makes a new site in <dir>, which must be new or empty. Run it there with npm start.`;

/** These are about making Blogzone, or need the package that a site is not. */
const NOT_FOR_A_SITE = ["/CONTRIBUTING.md", "/scripts/src/cli/package*.test.ts"];

const readme = (name: string) => `# ${name}

A React app with a WordPress blog at \`/blog\`, made with Blogzone. It needs Node 20.19 or later.

\`\`\`sh
npm start      # installs, builds and serves the site, with a WordPress of its own
npm run dev    # the same, with hot reload
npm test
\`\`\`

| To | See |
|---|---|
| change the name, navigation and colours | \`theme/src/site.ts\` |
| write the app | \`spa/src/\` |
| read your own WordPress | [docs/settings.md](docs/settings.md) |
| go live | [docs/deploying.md](docs/deploying.md) |
| fix something | [docs/troubleshooting.md](docs/troubleshooting.md) |
`;

export function run(args: string[]): number {
  const { argument } = readArguments(args, {});
  if (!argument?.trim()) throw new UsageError("Give the directory to make, such as my-site.");
  const dir = resolve(argument);
  if (existsSync(dir)) requireEmpty(dir);

  const name = packageName(basename(dir));
  const files = templateFiles(NOT_FOR_A_SITE)
    .set("package.json", { content: siteManifest(name) })
    .set("README.md", { content: readme(name) })
    .set("vercel.json", { content: withZone(readTemplate("vercel.json").toString(), PLACEHOLDER) });
  writeFiles(dir, files);

  const enter = dir === process.cwd() ? "" : `  cd ${shellWord(argument)}\n`;
  console.log(`Made a site of ${files.size} files in ${dir}. To run it:\n\n${enter}  npm start`);
  return EXIT.ok;
}

function requireEmpty(dir: string): void {
  if (!statSync(dir).isDirectory()) throw new Error(`${dir} is a file. Name a new or empty directory.`);
  if (readdirSync(dir).some((name) => name !== ".git" && name !== ".DS_Store")) {
    throw new Error(`${dir} is not empty. Name a new directory, or add the blog to an SPA with blogzone adopt.`);
  }
}

const packageName = (dirName: string) =>
  dirName
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join("-") ?? "site";
