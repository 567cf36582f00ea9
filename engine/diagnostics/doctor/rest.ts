// Doctor asks through the zone's own transport, but once, and sees the reply that a read would turn into an error.
import { askEndpoint, type Params, type RestReply, uncached } from "../../wordpress/transport/endpoint";
import { unlessFailed } from "../../wordpress/transport/errors";
import { exchange, type Reply } from "../../wordpress/transport/http";
import { fullLimitMs } from "../../wordpress/transport/time-limits";

/** Optional, so that a failure is neither logged nor taken for an outage. */
const reading = () => ({ optional: true, timeLimitMs: fullLimitMs() });

export const askRest = (route: string, params: Params, authenticate: boolean): Promise<RestReply> =>
  askEndpoint(route, params, { ...reading(), authenticate });

/** A page that does not come in time is one failed page, and does not end the checks. */
export const askPage = async (url: URL): Promise<Reply> =>
  (await unlessFailed(exchange(uncached(url), reading()))) ?? { status: 504, headers: new Headers(), text: "" };
