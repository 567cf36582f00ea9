// What the repository must hold, since a host builds from that alone.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import type { Layout } from "../../local/layout";
import { mainHostIn, sitemapOriginIn } from "../../routing/main-domain";
import type { Link } from "../link";
import { robotsFile, servesOwnRobots } from "../link/robots";
import { COMMAND, type Step } from "./step";

const LINK_SITE = `${COMMAND} link --site <site-url>`;

export function checkRules({ plan }: Link): Step {
  const name = "rules";
  if (plan.byHand.length > 0) return { name, found: "an edit is left to you", todo: plan.byHand.join("\n") };
  if (plan.listed.length === 0) return { name, found: `the main domain forwards ${plan.basePath} to the zone` };
  return { name, found: `out of date: ${plan.listed.join(", ")}`, todo: `Run: ${COMMAND} link` };
}

export function checkDomain({ plan, text, spaDir }: Link): Step {
  const [name, host, file] = ["domain", mainHostIn(text), robotsFile(plan, spaDir)];
  if (!host) return { name, found: "the main domain is not named", todo: `Run: ${LINK_SITE}` };
  const namesSitemap = URL.parse(sitemapOriginIn(plan.planned(file), plan.basePath) ?? "")?.hostname === host;
  if (!namesSitemap && (plan.has(file) || !servesOwnRobots(text)))
    return { name, found: `${file} does not name the blog's sitemap on ${host}`, todo: `Run: ${LINK_SITE}` };
  return { name, found: `search engines get the blog on ${host} alone` };
}

export function checkGit({ root, blog, home, vercelJson }: Layout, { plan, spaDir }: Link): Step {
  const name = "git";
  function git(...args: string[]): string[] | undefined {
    const { status, stdout } = spawnSync("git", args, { cwd: root, encoding: "utf8" });
    return status === 0 ? stdout.split("\n").filter(Boolean) : undefined;
  }
  const secrets = git("ls-files", "--cached", "--others", "--exclude-standard", "--", join(home, ".env"));
  if (!secrets) return { name, found: "this is no git repository", todo: "Run git init, and commit the site." };
  if (secrets.length > 0) {
    const todo = `Put ${secrets[0]} in .gitignore. If it was committed, run git rm --cached on it and change its secrets.`;
    return { name, found: `git takes ${secrets[0]}`, todo };
  }
  const needed = readdirSync(blog).filter((file) =>
    /^(blogzone-.*\.tgz|package(-lock)?\.json|vercel\.json)$/.test(file),
  );
  const paths = [...needed.map((file) => join(blog, file)), vercelJson].map((path) => relative(root, path));
  const ignored = git("check-ignore", "--", ...paths, robotsFile(plan, spaDir));
  if (ignored)
    return { name, found: `git ignores ${ignored.join(", ")}`, todo: `Run: git add --force ${ignored.join(" ")}` };
  const changed = git("status", "--porcelain", "--", ".") ?? [];
  if (changed.length === 0) return { name, found: "everything is committed" };
  const files = changed.map((line) => line.slice(3));
  const found = `not committed: ${files.slice(0, 5).join(", ")}${files.length > 5 ? ", and more" : ""}`;
  return { name, found, todo: "Commit your changes." };
}
