// Connects only to public addresses. The check is in the socket's own look-up, since a name may resolve anew each time.
import type { LookupFunction } from "node:net";
import { Agent } from "undici";
import { publicAddresses } from "./networks";

const lookup: LookupFunction = (hostname, { all }, done) => {
  publicAddresses(hostname).then(
    (found) => (all ? done(null, found) : done(null, found[0]?.address ?? "", found[0]?.family)),
    (error: NodeJS.ErrnoException) => done(error, []),
  );
};

export const publicAgent = new Agent({ connect: { lookup } });
