// One PHP, compiled to WebAssembly, in a process of its own. php-pool.ts sends it its settings, then one job at a time.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { createNodeFsMountHandler, loadNodeRuntime } from "@php-wasm/node";
import { type HTTPMethod, PHP } from "@php-wasm/universal";
import { PACKAGE } from "../package";

export interface WorkerSettings {
  core: string;
  data: string;
  env: Record<string, string>;
  /** Run before the first real job, to fill the opcode cache. */
  warmUp?: PhpJob;
}

export interface PhpJob {
  /** A path as PHP sees it. */
  script: string;
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: Uint8Array;
}

export interface PhpReply {
  status: number;
  headers: Record<string, string[]>;
  body: Uint8Array;
}

/** "idle" may come well after the reply: the plugin sends its webhook once the editor has been answered. */
export type WorkerMessage = PhpReply | "idle";

const PHP_FOLDER = join(PACKAGE, "cli/local/embedded/php");

async function load({ core, data }: WorkerSettings): Promise<PHP> {
  // V8's optimising compiler adds half again to a worker's start, and WordPress runs hardly faster for it.
  setFlagsFromString("--liftoff-only");
  const php = new PHP(await loadNodeRuntime("8.4", { emscriptenOptions: { processId: process.pid } }));
  const mounts = {
    "/wordpress": core,
    "/wordpress/wp-content": join(data, "wp-content"),
    "/data": data,
    "/embedded": PHP_FOLDER,
  };
  for (const [inside, outside] of Object.entries(mounts)) {
    php.mkdir(inside);
    await php.mount(inside, createNodeFsMountHandler(outside));
  }
  php.writeFile("/internal/shared/php.ini", readFileSync(join(PHP_FOLDER, "php.ini")));
  // WordPress looks for its configuration one folder up too, which keeps the shared core untouched.
  php.writeFile("/wp-config.php", readFileSync(join(PHP_FOLDER, "wp-config.php")));
  // Without this name OPcache does not start.
  await php.setSapiName("cli");
  return php;
}

async function run(php: PHP, env: WorkerSettings["env"], job: PhpJob, reply: (reply: PhpReply) => void) {
  const scriptName = job.script.replace(/^\/wordpress/, "");
  const response = await php.runStream({
    scriptPath: job.script,
    relativeUri: job.url,
    method: job.method as HTTPMethod,
    headers: { ...job.headers, host: new URL(env.WP_URL ?? "").host },
    body: job.body,
    env,
    $_SERVER: {
      DOCUMENT_ROOT: "/wordpress",
      REMOTE_ADDR: "127.0.0.1",
      REQUEST_URI: job.url,
      SCRIPT_NAME: scriptName,
      PHP_SELF: scriptName,
    },
  });
  const [status, headers] = await Promise.all([response.httpStatusCode, response.headers]);
  const announced = Number(headers["content-length"]?.[0] ?? Number.POSITIVE_INFINITY);
  const chunks: Uint8Array[] = [];
  const output = response.stdout.getReader();
  for (let length = 0; length < announced; ) {
    const { value } = await output.read();
    if (!value) break;
    // PHP hands over Int8Arrays.
    chunks.push(new Uint8Array(value.buffer, value.byteOffset, value.length));
    length += value.length;
  }
  reply({ status, headers, body: Buffer.concat(chunks) });
  await response.finished;
  process.stderr.write(await response.stderrText);
}

// Sending fails only when the pool has gone.
const send = (message: WorkerMessage) => process.send?.(message, (error: Error | null) => error && process.exit(0));

process.on("disconnect", () => process.exit(0));
process.once("message", async (settings: WorkerSettings) => {
  const php = await load(settings);
  if (settings.warmUp) await run(php, settings.env, settings.warmUp, () => {});
  process.on("message", async (job: PhpJob) => {
    await run(php, settings.env, job, send);
    send("idle");
  });
  send("idle");
});
