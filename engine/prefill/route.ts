// What Vercel's cron calls. The main domain does not forward it.
import { settings } from "../config";
import { hasBearer } from "../guards/signatures";
import { claim } from "../store/agreements";
import { storePrefix } from "../store/history";
import { prefillOnce, prefills, readCoverage } from ".";

export const PREFILL_PATH = "/api/blogzone-prefill";

/** Without CRON_SECRET anyone may call it, so it works little more often than the daily cron has it. */
const OPEN_EVERY_SECONDS = 12 * 60 * 60;

const answer = (status: number, value: unknown, headers = {}): Response =>
  Response.json(value, { status, headers: { "cache-control": "no-store", "x-robots-tag": "noindex", ...headers } });

export async function scheduledPrefill(request: Request): Promise<Response> {
  const { cronSecret } = settings();
  if (cronSecret && !hasBearer(request.headers, cronSecret))
    return answer(401, { error: "The Authorization header does not hold CRON_SECRET." });
  if (!prefills()) return answer(200, await readCoverage());
  if (!cronSecret && !(await claim(`${storePrefix()}prefill:route`, OPEN_EVERY_SECONDS))) {
    const error = "It has run in the last 12 hours. Set CRON_SECRET to call it more often.";
    return answer(429, { error }, { "retry-after": String(OPEN_EVERY_SECONDS) });
  }
  const coverage = await prefillOnce();
  return coverage ? answer(200, coverage) : answer(503, { error: "WordPress could not be read just now." });
}
