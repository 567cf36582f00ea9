// For the tests of the command line.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { onTestFinished, vi } from "vitest";
import { copyWorkingTree } from "../../testing/src/stages/working-tree";
import { packSelf } from "../commands/pack";
import { main } from "../main";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

/** A temporary directory with these files in it, removed after the test. */
export function folder(files: Record<string, string | Buffer> = {}): string {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "blogzone cli-")));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }), 120_000);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

export const read = (...path: string[]): string => readFileSync(join(...path), "utf8");

/** Every file below a directory, with its content. */
export function contents(dir: string): Record<string, string> {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(dir, path), readFileSync(path, "latin1")]));
}

/** Runs the command in this process, which is much quicker than starting one. */
export async function blogzone(cwd: string, ...args: string[]) {
  let output = "";
  const record = (text: unknown) => {
    output += `${text}\n`;
  };
  const spies = [
    vi.spyOn(console, "log").mockImplementation(record),
    vi.spyOn(console, "error").mockImplementation(record),
  ];
  const before = process.cwd();
  process.chdir(cwd);
  try {
    return { code: await main(args), output };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}

/** Where no lockfile says otherwise, npm takes what was newest on this day. Raise it with the project's dependencies. */
const VERSIONS_OF = "2027-01-04";
const NOT_THE_USERS =
  /^(NODE_(ENV|PATH)|PORT|HOST|PUBLIC_SITE_URL|REDIS_URL|(VITEST|WP_|BLOG|GIT_|npm_config_ignore_scripts).*)$/;

/** As in a user's own shell: without the developer's settings, or what the test runner adds. */
export const userEnvironment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_THE_USERS.test(name))),
  npm_config_before: VERSIONS_OF,
};

/** For a test of `audit` or `doctor` in this process, which would read the developer's settings. */
export function clearSettings(): void {
  for (const name of Object.keys(process.env))
    if (/^(WP_|BLOG|PUBLIC_SITE_URL)/.test(name)) vi.stubEnv(name, undefined);
}

/** Runs a program and returns what it prints. Rejects if it fails. */
export async function shell(cwd: string, program: string, ...args: string[]): Promise<string> {
  const running = promisify(execFile)(program, args, { cwd, env: userEnvironment, maxBuffer: 2 ** 26 });
  return (await running.catch((error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)))).stdout;
}

/** Installs this working tree with npm, globally but under a temporary prefix, and returns the path of its command. */
export async function installPackage(from: "a tarball" | "a git URL"): Promise<string> {
  const dir = folder();
  let source: string;
  if (from === "a tarball") {
    source = join(dir, "blogzone.tgz");
    writeFileSync(source, packSelf());
  } else {
    // A repository of its own, so that what is not committed yet is tested too. npm takes no space in its URL.
    const clone = mkdtempSync(join(tmpdir(), "blogzone-git-"));
    onTestFinished(() => rmSync(clone, { recursive: true }));
    copyWorkingTree(clone);
    await shell(
      clone,
      "sh",
      "-c",
      "git init && git add -A && git -c user.name=Test -c user.email=test@example.com commit -m All",
    );
    source = `git+file://${clone}`;
  }
  const flags = ["--global", "--install-links", "--prefer-offline", "--no-audit", "--no-fund"];
  await shell(dir, "npm", "install", ...flags, "--prefix", dir, source);
  return join(dir, "bin/blogzone");
}

/** Runs an npm script until it is stopped or the test ends. */
export function serve(cwd: string, ...args: string[]): Promise<{ url: string; stop(): Promise<void> }> {
  const child = spawn("npm", args, { cwd, env: { ...userEnvironment, PORT: "0" }, detached: true });
  const closed = once(child, "close");
  async function stop(): Promise<void> {
    if (child.pid && child.exitCode === null && !child.signalCode) process.kill(-child.pid, "SIGINT");
    await closed;
  }
  onTestFinished(stop, 60_000);
  let output = "";
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
        const url = /^\[site\] ready at (\S+)\n/m.exec(output)?.[1];
        if (url) resolve({ url, stop });
      });
    }
    closed.then(() => reject(new Error(output)));
  });
}
