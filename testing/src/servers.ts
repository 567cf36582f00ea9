// Real servers for the tests and the benchmark. Each ends with this process, at the latest.
import { once } from "node:events";
import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { nginxConfig } from "../../cli/hosts/nginx/config";
import { freePort } from "../../cli/local/ports";
import { launch } from "../../cli/local/processes.mjs";
import { programPath } from "./stages/programs";

/** Resolves when the program prints `ready`, and rejects with its output if it ends first. */
export async function startProgram(command: string[], ready: string, env?: NodeJS.ProcessEnv) {
  let output = "";
  let onReady: (value: unknown) => void;
  const onLine = (line: string) => {
    output += `${line}\n`;
    if (line.includes(ready)) onReady(undefined);
  };
  const child = launch(command, { cwd: tmpdir(), env, onLine });
  const ended = once(child, "close");
  await new Promise((resolve, reject) => {
    onReady = resolve;
    ended.then(() => reject(new Error(`${command[0]} ended:\n${output}`)), reject);
  });
  return {
    logs: () => output,
    /** Leaves its connections open, and answers nothing. */
    freeze: () => child.kill("SIGSTOP"),
    async kill() {
      child.kill("SIGKILL");
      await ended;
    },
  };
}

/** A Redis that keeps nothing on disk. */
export async function startRedis(askedPort?: number, options: string[] = []) {
  const port = askedPort ?? (await freePort());
  const command = [programPath("redis-server"), "--port", `${port}`, "--bind", "127.0.0.1", "--save", ""];
  const program = await startProgram([...command, ...options], "Ready to accept connections");
  return { port, url: `redis://127.0.0.1:${port}`, ...program };
}

/** Runs nginx with one worker and these directives in its `http` block. Its own files go in `dir`. */
export async function runNginx(dir: string, directives: string) {
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
  const user = process.getuid?.() === 0 ? `user ${userInfo().username};` : "";
  await writeFile(
    join(dir, "nginx.conf"),
    `daemon off; pid nginx.pid; error_log stderr notice; ${user} events {}
    http {
      access_log off; sendfile on; ${temporary.join(" ")}
      types { text/html html; text/css css; application/javascript js; image/png png; image/svg+xml svg; }
      ${directives}
    }`,
  );
  return startProgram([programPath("nginx"), "-p", dir, "-e", "stderr", "-c", "nginx.conf"], "start worker process");
}

/** nginx as `blogzone nginx` configures it. */
export async function startNginx({ port, ...site }: Parameters<typeof nginxConfig>[0] & { port?: number }) {
  const listen = `127.0.0.1:${port ?? (await freePort())}`;
  const dir = await mkdtemp(join(tmpdir(), "blogzone-nginx-"));
  const cacheDir = join(dir, "cache");
  const { logs, kill } = await runNginx(dir, nginxConfig({ ...site, listen, cacheDir }));
  return {
    url: `${site.certificate ? "https" : "http"}://${listen}`,
    logs,
    /** Makes all that is in its cache older, so that a test need not wait. */
    async elapse(seconds: number) {
      // nginx saves a reply just after it sends it. Its one worker has done so by the time that it answers again.
      await (await fetch(`http://${listen}`)).arrayBuffer();
      for (const entry of await readdir(cacheDir, { recursive: true, withFileTypes: true })) {
        if (entry.isFile()) await expireSooner(join(entry.parentPath, entry.name), seconds);
      }
    },
    close: () => kill().then(() => rm(dir, { recursive: true, force: true })),
  };
}

/** A cache file begins with two 64-bit numbers: its format's version, and the second in which it expires. */
async function expireSooner(file: string, seconds: number): Promise<void> {
  const bytes = await readFile(file);
  if (bytes.readBigInt64LE(0) !== 5n) throw new Error("This nginx writes cache files of an unknown format.");
  bytes.writeBigInt64LE(bytes.readBigInt64LE(8) - BigInt(seconds), 8);
  await writeFile(file, bytes.subarray(0, 16), { flag: "r+" });
}
