import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { startSite } from "@blogzone/testing/site";
import { startWordPress } from "@blogzone/testing/wordpress";
import { expect, onTestFinished, test, vi } from "vitest";
import { layout } from "../local/layout";
import { directoryOf } from "./fronts";
import { ask, serve } from "./http";

const PATIENCE = { timeout: 45_000, interval: 100 };
const MOCK = ["start", "--mock"];

function scratch(files = {}) {
  const { dir, remove } = directoryOf(files);
  onTestFinished(remove);
  return dir;
}

function runningProcesses() {
  const lines = execFileSync("ps", ["-Aww", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" }).trim().split("\n");
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent, , ...args]) => ({ pid: Number(pid), parent: Number(parent), command: args.join(" ") }));
}

function descendants(pid, all = runningProcesses()) {
  return all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...descendants(child.pid, all)]);
}

/** Runs `npm start` in a process group of its own, as a terminal does. */
async function npmStart() {
  const dir = scratch();
  const env = {
    PATH: process.env.PATH,
    HOME: dir,
    PORT: "0",
    BLOGZONE_DATA_DIR: dir,
    BLOGZONE_ENV_FILE: join(dir, ".env"),
  };
  const npm = spawn("npm", ["start", "--no-update-notifier", "--", "--mock"], {
    cwd: layout.root,
    env,
    detached: true,
  });
  const closed = once(npm, "close");
  onTestFinished(() => void npm.kill());
  let output = "";
  npm.stdout.on("data", (text) => (output += text));
  await vi.waitFor(() => expect(output).toMatch(/ready at \S+\n/), PATIENCE);
  const family = descendants(npm.pid);
  const site = family.findLast(({ command }) => command.includes("bootstrap.mjs"));
  const zone = family.find(({ command }) => /server\.mjs|next-server/.test(command));
  return { npm, closed, family, site, zone, url: /ready at (\S+)/.exec(output)[1], output: () => output };
}

test.each([
  ["Ctrl+C", ({ npm }) => process.kill(-npm.pid, "SIGINT")],
  ["kill -9 of npm", ({ npm }) => npm.kill("SIGKILL")],
  ["kill -9 of the site's own process", ({ site }) => process.kill(site.pid, "SIGKILL")],
])("%s leaves no process behind", async (_, end) => {
  const started = await npmStart();
  expect(started.zone).toBeDefined();
  end(started);
  const left = () => runningProcesses().filter(({ pid }) => started.family.some((member) => member.pid === pid));
  await expect.poll(left, PATIENCE).toEqual([]);
});

test("a zone that dies gets one line and a restart, and the SPA goes on", async () => {
  const { npm, closed, zone, url, output } = await npmStart();
  process.kill(zone.pid, "SIGKILL");
  await expect.poll(output, PATIENCE).toContain("[blog] Stopped (killed by SIGKILL).");
  expect((await ask(url, "/dashboard")).status).toBe(200);
  await expect.poll(output, PATIENCE).toContain("[blog] Running again.");
  expect((await ask(url, "/blog")).status).toBe(200);
  npm.kill();
  await closed;
});

test("two sites run side by side, each with its settings, and neither builds", async () => {
  const wordpress = await startWordPress();
  onTestFinished(() => wordpress.close());
  wordpress.site.addPost({ title: "Only here", slug: "only-here" });
  const dir = scratch({ ".env": `\uFEFFWP_BASE_URL = "${wordpress.url}/"\r\nPUBLIC_SITE_URL=example.com\r\n` });
  const first = await startSite({ BLOGZONE_DATA_DIR: dir, BLOGZONE_ENV_FILE: join(dir, ".env") });
  onTestFinished(first.stop);
  const second = await startSite({ BLOGZONE_DATA_DIR: dir }, MOCK);
  onTestFinished(second.stop);

  expect((await ask(first.url, "/blog/only-here")).text).toContain('href="https://example.com/blog/only-here"');
  expect((await ask(second.url, "/blog/only-here")).status).toBe(404);
  expect((await ask(second.url, "/blog")).text).toContain(`rel="canonical" href="${second.url}/blog"`);
  expect(second.output()).toContain(`keeps its data in ${join(dir, `port-${new URL(second.url).port}`)}`);
  expect(first.output() + second.output()).not.toMatch(/Building|Installing/);
});

test("a port in use gets one line", async () => {
  const other = await serve(() => {});
  onTestFinished(other.close);
  const { port } = new URL(other.url);
  await expect(startSite({ PORT: port })).rejects.toThrow(
    new RegExp(`code 1:\\n\\[site\\] Port ${port} is in use\\. Stop what uses it, or set PORT to another\\.\\n$`),
  );
});

test("a setting that the zone refuses stops the site, by name", async () => {
  await expect(startSite({ WP_BASE_URL: "ftp://not a site" })).rejects.toThrow(/code 1:\n\[blog\] .*WP_BASE_URL/);
});

test("an unknown option is refused", async () => {
  await expect(startSite({}, ["start", "--htps"])).rejects.toThrow("Unknown option --htps");
});
