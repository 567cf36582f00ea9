import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { headersSchema, redirectsSchema, rewritesSchema } from "@vercel/routing-utils";
import Ajv from "ajv";
import { afterAll, describe, expect, test } from "vitest";
import { layout } from "../local/layout";
import { directoryOf } from "./fronts";

const PROJECTS = { spa: ".", blog: "blog" };
const configOf = (name) => JSON.parse(readFileSync(join(layout.root, PROJECTS[name], "vercel.json"), "utf8"));

// Vercel publishes the routing part of its schema as a package. The rest is restated here.
const setting = { type: "string", maxLength: 256 };
const validate = new Ajv().compile({
  additionalProperties: false,
  properties: {
    $schema: setting,
    framework: { enum: [null, "nextjs"] },
    installCommand: setting,
    buildCommand: setting,
    ignoreCommand: setting,
    outputDirectory: setting,
    crons: {
      type: "array",
      items: { required: ["path", "schedule"], properties: { path: setting, schedule: setting } },
    },
    headers: headersSchema,
    redirects: redirectsSchema,
    rewrites: rewritesSchema,
  },
});

describe.each(Object.keys(PROJECTS))("the %s project", (name) => {
  test("fits Vercel's schema", () => {
    validate(configOf(name));
    expect(validate.errors).toBeNull();
    expect(validate({ ...configOf(name), rewrites: [{ source: "/a", dest: "/b" }] })).toBe(false);
  });

  // A rule cannot tell a preview from production: the main domain reaches the zone by its vercel.app host.
  test("leaves X-Robots-Tag to Vercel and the zone", () => {
    expect(JSON.stringify(configOf(name))).not.toMatch(/x-robots-tag/i);
  });
});

describe("which projects a commit rebuilds", () => {
  const CHANGES = {
    "spa/a.ts": ["spa", "blog"],
    "vercel.json": ["spa"],
    "blog/a.ts": ["blog"],
    "blog/vercel.json": ["blog"],
    "engine/a.ts": ["blog"],
    "pnpm-lock.yaml": ["spa", "blog"],
    "docs/a.md": [],
    "wordpress/a.php": [],
  };
  const { dir, remove } = directoryOf(Object.fromEntries(Object.keys(CHANGES).map((file) => [file, ""])));
  afterAll(remove);
  const env = { PATH: process.env.PATH };
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
      cwd: dir,
      env,
      encoding: "utf8",
    }).trim();
  const head = () => git("rev-parse", "HEAD");
  function commit(file) {
    appendFileSync(join(dir, file), "x");
    git("add", ".");
    git("commit", "-m", file);
  }
  git("init", "--initial-branch=main");
  commit("docs/a.md");

  /** Vercel builds when the command exits with 1, and skips on 0. */
  const rebuilt = (previous) =>
    Object.keys(PROJECTS).filter((name) => {
      const { status } = spawnSync("sh", ["-c", configOf(name).ignoreCommand], {
        cwd: join(dir, PROJECTS[name]),
        env: { ...env, VERCEL_GIT_PREVIOUS_SHA: previous, VERCEL_GIT_COMMIT_SHA: head() },
      });
      if (status !== 0 && status !== 1) throw new Error(`The ignoreCommand of ${name} failed with ${status}.`);
      return status === 1;
    });

  test.each(Object.entries(CHANGES))("%s: %j, even when it is not the last commit of the push", (file, projects) => {
    const deployed = head();
    commit(file);
    commit("docs/a.md");
    expect(rebuilt(deployed)).toEqual(projects);
  });

  test("both, on a first deployment, a redeployment, or when the last one is beyond the shallow clone", () => {
    for (const previous of ["", head(), "1".repeat(40)]) expect(rebuilt(previous)).toEqual(["spa", "blog"]);
  });
});
