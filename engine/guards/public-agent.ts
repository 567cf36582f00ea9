// Connects only to public addresses. The check is in the socket's own look-up, since a name may resolve anew each time.
import type { LookupFunction } from "node:net";
import { Agent } from "undici";
import type { Host } from "../instance";
import { publicAddresses } from "./networks";

export function publicAgent(lookup: Host["lookup"]): Agent {
  const checked: LookupFunction = (hostname, { all }, done) => {
    publicAddresses(hostname, lookup).then(
      (found) => (all ? done(null, found) : done(null, found[0]?.address ?? "", found[0]?.family)),
      (error: NodeJS.ErrnoException) => done(error, []),
    );
  };
  return new Agent({ connect: { lookup: checked } });
}
