import { createHash } from "node:crypto";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

/**
 * Takes a lock, unless another process has it. The lock is a listening socket, so it ends with its process however
 * that ends, and a process id that is used again cannot pass for the owner.
 * @param {string} name
 * @returns {Promise<(() => void) | undefined>} what releases it
 */
export async function tryLock(name) {
  const id = `blogzone-${createHash("sha256").update(name).digest("hex").slice(0, 16)}`;
  const address =
    process.platform === "linux" ? `\0${id}` : process.platform === "win32" ? `\\\\.\\pipe\\${id}` : join(tmpdir(), id);
  // Only a socket file outlives its owner.
  if (address.startsWith("/") && !(await answers(address))) rmSync(address, { force: true });
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), "listening");
    return () => void server.close();
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EADDRINUSE") throw error;
  }
}

/**
 * Does some work while no other process does the work of that name.
 * @param {string} name
 * @param {() => Promise<void>} work
 */
export async function withLock(name, work) {
  let release = await tryLock(name);
  while (!release) release = await setTimeout(200).then(() => tryLock(name));
  await work().finally(release);
}

/** @param {string} address */
async function answers(address) {
  const socket = connect(address);
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
