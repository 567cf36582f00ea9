import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import type { Upstream } from "./upstream";

/** Joins a reader's socket to the upstream's, as hot reload needs. */
export function tunnel(upstream: Upstream, target: string, request: IncomingMessage, socket: Duplex, head: Buffer) {
  const outgoing = upstream.open(request, target, { connection: "upgrade", upgrade: request.headers.upgrade });
  socket.on("close", () => outgoing.destroy());
  outgoing.on("error", () => refuse(socket, "502 Bad Gateway"));
  outgoing.on("response", (reply) => refuse(socket, `${reply.resume().statusCode} ${reply.statusMessage}`));
  outgoing.on("upgrade", (reply, peer, peerHead) => {
    const lines = reply.rawHeaders.map((text, index) => (index % 2 ? `${text}\r\n` : `${text}: `));
    socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join("")}\r\n`);
    socket.write(peerHead);
    peer.setTimeout(0).write(head);
    socket.pipe(peer).pipe(socket);
    peer.on("error", () => socket.destroy());
    socket.on("close", () => peer.destroy());
  });
  outgoing.end();
}

export function refuse(socket: Duplex, status: string): void {
  socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`);
}
