// A network with no sockets. Its `fetch` reaches the stand-ins by their ports, and fails as Node's own does.
import { createHost, type RunningWordPress, type WordPressOptions } from "@blogzone/testing/wordpress";

type Answer = (request: Request) => Response | Promise<Response>;

const servers = new Map<number, Answer>();
let lastPort = 20_000;

const failure = (code: string) => new TypeError("fetch failed", { cause: { code } });

/** Gives the address at which `answer` answers. */
export function listen(answer: Answer): string {
  servers.set(++lastPort, answer);
  return `http://127.0.0.1:${lastPort}`;
}

export async function fetchInProcess(url: URL | string, init?: RequestInit): Promise<Response> {
  const { hostname, port } = new URL(url);
  const answer = ["127.0.0.1", "localhost"].includes(hostname) && servers.get(Number(port));
  if (!answer) throw failure("ECONNREFUSED");
  return answer(new Request(url, init));
}

/** Sends half of the body, and then breaks when `broken` does. */
const halfOf = (body: Buffer, broken: () => Promise<never>) =>
  new ReadableStream({ start: (stream) => stream.enqueue(body.subarray(0, body.length >> 1)), pull: broken });

export async function startWordPress(options: WordPressOptions = {}): Promise<RunningWordPress> {
  const port = Number(new URL(listen(serve)).port);
  const { trouble, faultAt, reply, ...wordpress } = createHost(port, options);
  /** Each one breaks a connection that was left hanging. */
  const hanging: (() => void)[] = [];

  const untilBroken = ({ signal }: Request): Promise<never> =>
    new Promise((_, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      hanging.push(() => reject(failure("UND_ERR_SOCKET")));
    });

  async function serve(request: Request): Promise<Response> {
    if (trouble.fault === "down") throw failure("ECONNREFUSED");
    const { host, pathname, search } = new URL(request.url);
    const { method } = request;
    const incoming = { method, url: pathname + search, headers: { ...Object.fromEntries(request.headers), host } };
    const entry = wordpress.requests.begin(incoming);
    const fault = faultAt(incoming.url);
    try {
      if (fault === "hang") return await untilBroken(request);
      const sent = method === "POST" ? new Uint8Array(await request.arrayBuffer()) : undefined;
      const { body, ...head } = await reply({ ...incoming, body: sent });
      request.signal.throwIfAborted();
      entry.bytes = body.length;
      if (fault === "stall")
        return new Response(
          halfOf(body, () => untilBroken(request)),
          head,
        );
      if (fault === "truncated")
        return new Response(
          halfOf(body, () => Promise.reject(failure("UND_ERR_SOCKET"))),
          head,
        );
      return new Response(method === "HEAD" || body.length === 0 ? null : body, head);
    } finally {
      wordpress.requests.end(entry);
    }
  }

  return {
    ...wordpress,
    async fault(fault, only = /^/) {
      for (const breakConnection of hanging.splice(0)) breakConnection();
      Object.assign(trouble, { fault, only });
    },
    close: async () => void servers.delete(port),
  };
}
