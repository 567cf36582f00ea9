import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { create } from "tar";
import { expect, test } from "vitest";
import { blogzone, folder, read, repository, serve, shell } from "./harness";
import { textAt } from "./journey";

const TARBALL = "blogzone-0.4.0.tgz";

// What 0.4.0 wrote, as it wrote it.
const LAUNCHER = `#!/usr/bin/env node
// Runs this site's own copy of the blogzone command, and installs it first when it is new.
import { spawnSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";

const here = (name = ".") => new URL(name, import.meta.url);
const time = (name = ".") => statSync(here(name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const STAMP = "node_modules/.blogzone-installed";

if (Math.max(time("package.json"), time("package-lock.json")) > time(STAMP)) {
  const install = "npm install --prefix . --no-audit --no-fund --prefer-offline";
  if (spawnSync(install, { cwd: here(), shell: true, stdio: ["ignore", 2, 2] }).status !== 0) process.exit(1);
  writeFileSync(here(STAMP), "");
}
await import(here("node_modules/blogzone/scripts/blogzone.mjs").href);
`;
const MANIFEST = {
  private: true,
  type: "module",
  scripts: {
    build: "blogzone-zone build",
    dev: "blogzone-zone dev",
    start: "node dist/server.mjs",
    "vercel-build": "blogzone-zone bundle && next build",
  },
  dependencies: {
    "@types/node": "^20.19.43",
    "@types/react": "^19.3.4",
    blogzone: `file:${TARBALL}`,
    next: "16.5.3",
    react: "19.3.1",
    "react-dom": "19.3.1",
    typescript: "~5.9.3",
  },
  blogzone: { spa: { dir: ".", build: "npm run build", dev: "node node_modules/vite/bin/vite.js" } },
};
const ZONE = {
  "blog/package.json": JSON.stringify(MANIFEST),
  "blog/next.config.ts": 'import { withBlogzone } from "blogzone/next-config";\n\nexport default withBlogzone({});\n',
  "blog/tsconfig.json": '{ "extends": "blogzone/tsconfig.json", "include": ["app", "*.config.ts"] }',
  "blog/app/[[...path]]/route.ts": 'export { DELETE, GET, HEAD, OPTIONS, PATCH, POST, PUT } from "blogzone/next";\n',
};

const THE_TEAMS = {
  "package.json": JSON.stringify({
    type: "module",
    scripts: {
      build: "node node_modules/vite/bin/vite.js build",
      start: "node blog/blogzone.mjs start",
      "dev:blog": "node blog/blogzone.mjs dev",
    },
  }),
  "index.html": '<!doctype html><title>Nordlicht</title><div id="root"></div>',
  "vite.config.js": 'import react from "@vitejs/plugin-react";\nexport default { plugins: [react()] };',
  "src/blog.tsx": `export const Header = () => <header>Nordlicht's own header</header>;
    export const AfterPost = ({ post }) => <aside>{\`You read \${post.title}\`}</aside>;`,
  "blog/blogzone.config.ts": `import { defineConfig } from "blogzone";
    export default defineConfig({
      components: "../src/blog.tsx",
      colors: { light: { accent: "#0b5fa5" } },
      redirects: [{ from: "/old", to: "/blog/picks" }],
    });`,
  "blog/app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html lang="en"><body>{children}</body></html>;
    }`,
  "blog/app/blog/picks/page.tsx": `import { type PostSummary, readPosts } from "blogzone/next";
    export default async function Picks() {
      const posts: PostSummary[] = await readPosts({ category: "craft" });
      return posts.map(({ id, title }) => <p key={id}>{\`Picked: \${title}\`}</p>);
    }`,
};

function siteOfLastRelease(): string {
  // Of the old package, an upgrade reads only the files that the site's began as.
  const held = Object.entries({ ...ZONE, "scripts/src/cli/launcher.mjs": LAUNCHER });
  const cwd = folder(Object.fromEntries(held.map(([name, text]) => [`package/${name}`, text])));
  const lock = JSON.parse(read(repository, "cli/lockfiles/blog/package-lock.json"));
  lock.packages["node_modules/blogzone"] = { version: "0.4.0", bin: { "blogzone-zone": "engine/build/bin.mjs" } };
  const dir = folder({
    ...ZONE,
    ...THE_TEAMS,
    ".git": "",
    "vercel.json": read(repository, "vercel.json"),
    "blog/blogzone.mjs": LAUNCHER,
    // As in a site that has edited its launcher, and so keeps it.
    "blog/old-launcher.mjs": LAUNCHER,
    "blog/package-lock.json": JSON.stringify(lock),
    [`blog/${TARBALL}`]: create({ cwd, gzip: true, sync: true }, ["package"]).read(),
  });
  // It spares the app an install of its own.
  symlinkSync(join(repository, "spa/node_modules"), join(dir, "node_modules"));
  return dir;
}

test("a site of 0.4.0 upgrades in one command, and its config, components and own page still work", async () => {
  const dir = siteOfLastRelease();
  expect(await blogzone(dir, "upgrade")).toEqual({ code: 0, output: expect.stringContaining("Upgraded") });
  const { url, stop } = await serve(dir, "start", "--", "--mock");

  const post = await textAt(`${url}/blog/read-it-aloud`);
  for (const words of ["s own header", "You read Read it aloud"]) expect(post).toContain(words);
  expect(await textAt(url + /[^"]+\.css(?=")/.exec(post)[0])).toMatch(/accent: ?#0b5fa5/);
  expect(await textAt(`${url}/blog/old`)).toContain("Picked: Read it aloud");
  await shell(join(dir, "blog"), "npx", "--no", "tsc");
  expect(await shell(dir, "node", "blog/old-launcher.mjs", "--help")).toContain("Usage: blogzone");
  await stop();

  // Its Vite configuration lacks the plugin.
  const dev = await serve(dir, "run", "dev:blog", "--", "--mock");
  expect(await textAt(`${dev.url}/blog/read-it-aloud`)).toMatch(/@vite\/client.*s own header/s);
  expect(await textAt(`${dev.url}/blog/picks`)).toContain("Picked: Read it aloud");
});
