import { spawn } from "node:child_process";
import { tmpdir } from "node:os";
import { freePort } from "../../../cli/local/ports";

/** A real Redis that keeps nothing on disk. */
export async function startRedis(askedPort?: number) {
  const port = askedPort ?? (await freePort());
  const child = spawn("redis-server", ["--port", `${port}`, "--bind", "127.0.0.1", "--save", ""], { cwd: tmpdir() });
  const ended = new Promise((resolve) => child.on("close", resolve));
  await new Promise((resolve, reject) => {
    let output = "";
    child.stdout.on("data", (text) => {
      output += text;
      if (output.includes("Ready to accept connections")) resolve(undefined);
    });
    child.on("error", (cause) => reject(new Error("These tests need redis-server on the PATH.", { cause })));
    child.on("close", () => reject(new Error(`redis-server ended:\n${output}`)));
  });
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    /** Leaves its connections open, and answers nothing. */
    freeze: () => child.kill("SIGSTOP"),
    async kill() {
      child.kill("SIGKILL");
      await ended;
    },
  };
}
