import type { LookupAddress } from "node:dns";
import { BlockList, isIP } from "node:net";
import type { Host } from "../instance";

const privateNetworks = new BlockList();
const NETWORKS = `0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.168.0.0/16
  224.0.0.0/3 ::/127 64:ff9b:1::/48 fc00::/7 fe80::/9`;
for (const [network = "", bits] of NETWORKS.split(/\s+/).map((each) => each.split("/"))) {
  privateNetworks.addSubnet(network, Number(bits), network.includes(":") ? "ipv6" : "ipv4");
}

export const isPrivateAddress = (address: string): boolean =>
  privateNetworks.check(address, isIP(address) === 6 ? "ipv6" : "ipv4");

export class PrivateAddressError extends Error {}

/** Throws unless every address of the host is public. */
export async function publicAddresses(hostname: string, lookup: Host["lookup"]): Promise<LookupAddress[]> {
  const found = await lookup(hostname.replace(/^\[|\]$/g, ""));
  if (found.some(({ address }) => isPrivateAddress(address))) throw new PrivateAddressError(`${hostname} is private`);
  return found;
}
