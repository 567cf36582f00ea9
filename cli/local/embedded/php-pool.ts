import { type ChildProcess, fork } from "node:child_process";
import { programFile } from "../package";
import type { PhpJob, PhpReply, WorkerMessage, WorkerSettings } from "./php-worker";

// While one request waits for the zone, the zone reads REST, and the editor and cron may be busy too.
const WORKERS = 4;
// PHP's WebAssembly memory only grows, so a worker is replaced after a while.
const JOBS_PER_WORKER = 400;
const WARM_UP_DELAY_MS = 2000;

interface Waiting {
  job: PhpJob;
  resolve(reply: PhpReply): void;
  reject(error: Error): void;
}

interface Worker {
  child: ChildProcess;
  state: "starting" | "idle" | "busy";
  jobs: number;
  current?: Waiting;
}

/** PHP workers, each a process of its own, as with PHP-FPM: the system's file locks then keep SQLite sound. */
export class PhpPool {
  readonly #workers = new Set<Worker>();
  readonly #waiting: Waiting[] = [];
  #size = 1;

  constructor(private readonly settings: WorkerSettings) {
    this.#dispatch();
  }

  run(job: PhpJob): Promise<PhpReply> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ job, resolve, reject });
      this.#dispatch();
    });
  }

  /** Runs a file of php/ and returns what it printed. */
  async runTask(name: string, query = ""): Promise<string> {
    const { status, body } = await this.run({ ...task(name), url: `/?${query}` });
    const output = Buffer.from(body).toString();
    if (status !== 200) throw new Error(`${name} failed: ${output.replace(/<style.*<\/style>|<[^>]*>/gs, "").trim()}`);
    return output;
  }

  /** Warms the first worker, then starts the others one by one, once the rest of the site has had the processor. */
  warmUp(): void {
    this.runTask("warm-up.php").catch((error) => console.error(error.message));
    setTimeout(() => {
      this.#size = WORKERS;
      this.#dispatch();
    }, WARM_UP_DELAY_MS);
  }

  #dispatch(): void {
    // Always in the same order, so that the warmest workers get the work.
    for (const worker of this.#workers) {
      const next = worker.state === "idle" && this.#waiting.shift();
      if (!next) continue;
      worker.state = "busy";
      worker.current = next;
      worker.child.send(next.job);
    }
    const oneIsStarting = [...this.#workers].some(({ state }) => state === "starting");
    if (!oneIsStarting && this.#workers.size < this.#size) this.#spawn();
  }

  #spawn(): void {
    const child = fork(programFile("cli/local/embedded/php-worker"), { serialization: "advanced" });
    const worker: Worker = { child, state: "starting", jobs: 0 };
    this.#workers.add(worker);
    child.send({ ...this.settings, ...(this.#size > 1 && { warmUp: task("warm-up.php") }) });
    child.on("message", (message: WorkerMessage) => {
      if (message !== "idle") return worker.current?.resolve(message);
      worker.current = undefined;
      if (++worker.jobs > JOBS_PER_WORKER) return child.disconnect();
      worker.state = "idle";
      this.#dispatch();
    });
    // A send to a worker that has just died; "exit" follows.
    child.on("error", () => {});
    child.on("exit", (code, signal) => {
      this.#workers.delete(worker);
      const error = new Error(`a PHP worker stopped (${signal ?? `exit code ${code}`})`);
      worker.current?.reject(error);
      if (worker.state !== "starting") return this.#dispatch();
      // Starting another at once would loop. The next request tries again.
      if (this.#workers.size === 0) for (const { reject } of this.#waiting.splice(0)) reject(error);
    });
  }
}

function task(name: string): PhpJob {
  return { script: `/embedded/${name}`, method: "GET", url: "/", headers: {} };
}
