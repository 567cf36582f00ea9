// A picture's address is an editor's or another host's choice, so it never leads into a network that the zone was not told of.
import { settings } from "../config";
import { isLocalHost } from "../config/parse";
import { instance, perInstance } from "../instance";
import { PrivateAddressError, publicAddresses } from "./networks";

export const isOnWordPress = ({ origin }: URL): boolean => origin === new URL(settings().wordpressUrl).origin;

const isLocalSite = (): boolean =>
  [settings().wordpressUrl, settings().siteUrl].every((each) => isLocalHost(new URL(each).hostname));

const notThere = (): Response => new Response(null, { status: 404 });

const agent = perInstance(async () => (await import("./public-agent")).publicAgent(instance().lookup));

/** As `fetch`, but what may not be asked for is a 404. */
export async function fetchPicture(url: URL, init: RequestInit): Promise<Response> {
  if (!/^https?:$/.test(url.protocol)) return notThere();
  const { fetch, lookup } = instance();
  if (isOnWordPress(url) || isLocalSite()) return fetch(url, init);
  try {
    // A socket looks nothing up for a host that is written as an address.
    await publicAddresses(url.hostname, lookup);
    return await fetch(url, { ...init, dispatcher: await agent() } as RequestInit);
  } catch (error) {
    if ([error, (error as Error).cause].some((each) => each instanceof PrivateAddressError)) return notThere();
    throw error;
  }
}
