// Two processes on one data directory would not hear of each other's changes, and one would show a withdrawn post.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdir, realpath, unlink } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Of a socket's path, on macOS. */
const MOST_BYTES = 103;

/** In the folder where it can be, so that containers which share a volume find it too. */
function addressOf(folder: string): string {
  const name = `blogzone-${createHash("sha256").update(folder).digest("hex").slice(0, 16)}`;
  if (process.platform === "win32") return `\\\\.\\pipe\\${name}`;
  const inside = join(folder, "lock");
  return Buffer.byteLength(inside) <= MOST_BYTES ? inside : join(tmpdir(), name);
}

async function answers(address: string): Promise<boolean> {
  const socket = connect(address);
  const connected = await once(socket, "connect").catch(() => undefined);
  socket.destroy();
  return Boolean(connected);
}

/**
 * The lock is a listening socket, which stops answering however its process ends. Gives what releases it.
 * A folder that cannot hold one, such as a read-only one, is used without.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch(() => {});
  const address = addressOf(await realpath(folder).catch(() => folder));
  // Not `rm`: after it has looked at a socket, Node's module loader stops following symbolic links.
  if (!(await answers(address))) await unlink(address).catch(() => {});
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(address), "listening").catch(async () => {
    if (!(await answers(address))) return;
    const fix = "Stop it first, or give this one another BLOGZONE_DATA_DIR. Replicas need REDIS_URL.";
    throw new Error(`Another zone is using ${folder}. ${fix}`);
  });
  return () => void server.close();
}
