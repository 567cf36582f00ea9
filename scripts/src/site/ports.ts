import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

async function probe(port: number, host: string): Promise<number> {
  const server = createServer();
  await once(server.listen(port, host), "listening");
  const found = (server.address() as AddressInfo).port;
  await once(server.close(), "close");
  return found;
}

/** The preferred port when it is free, else any other. */
export function freePort(preferred = 0): Promise<number> {
  return probe(preferred, "127.0.0.1").catch(() => probe(0, "127.0.0.1"));
}

/** Checks the site's own port before the slow work begins. Resolves to the port, a free one in place of 0. */
export async function checkPort(port: number, host: string): Promise<number> {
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
