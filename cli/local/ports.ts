import { createSocket } from "node:dgram";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

/** Below those that a system gives to connections and to `listen(0)`, which could take one before its server starts. */
const OWN_PORTS = { first: 20_000, count: 10_000 };
const MOST_TRIES = 50;

async function probe(port: number, host: string): Promise<number> {
  const server = createServer();
  await once(server.listen(port, host), "listening");
  const found = (server.address() as AddressInfo).port;
  await once(server.close(), "close");
  return found;
}

/** Holds the UDP port of the same number until this process ends, so that no other caller is given it. */
async function reserve(port: number): Promise<number> {
  const hold = createSocket("udp4").unref();
  try {
    await once(hold.bind(port, "127.0.0.1"), "listening");
    return await probe(port, "127.0.0.1");
  } catch (error) {
    hold.close();
    throw error;
  }
}

function anyPort(tries = MOST_TRIES): Promise<number> {
  if (tries === 0) return probe(0, "127.0.0.1");
  return reserve(OWN_PORTS.first + Math.floor(Math.random() * OWN_PORTS.count)).catch(() => anyPort(tries - 1));
}

/** The preferred port when it is free, else another, which stays free for a server that starts later. */
export function freePort(preferred = 0): Promise<number> {
  return preferred ? probe(preferred, "127.0.0.1").catch(() => anyPort()) : anyPort();
}

/** Checks the site's own port before the slow work begins. Resolves to the port, a free one in place of 0. */
export async function checkPort(asked: number, host: string): Promise<number> {
  const port = asked || (await freePort());
  try {
    // Browsers try localhost's IPv6 address first, so a server there would answer in this one's place.
    await probe(port, "::1").catch((error) => {
      if (error.code === "EADDRINUSE" && host === "127.0.0.1") throw error;
    });
    return await probe(port, host);
  } catch (error) {
    throw explain(error, port, host);
  }
}

/** Turns a failure to listen into advice. Other errors are returned as they are. */
export function explain(error: unknown, port: number, host: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === "EADDRINUSE") return new Error(`Port ${port} is in use. Stop what uses it, or set PORT to another.`);
  if (syscall !== "listen" && syscall !== "getaddrinfo") return error;
  if (code === "EACCES") return new Error(`This user may not listen on port ${port}. Set PORT to one above 1023.`);
  return new Error(`HOST must be an address of this machine, like 127.0.0.1 or 0.0.0.0, not ${JSON.stringify(host)}.`);
}
