import { applyChanges, parseChanges } from "../catalogue/changes";
import { settings } from "../config";
import { readLimited } from "../guards/read-limited";
import { checkWebhook, SIGNATURE_LIFE_SECONDS } from "../guards/signatures";
import { LIMITS } from "../model/limits";
import { backend } from "../store";
import { claim, isClaimed } from "../store/agreements";
import { STORE_FAILURES } from "./health";
import { json, type Reply } from "./replies";

const answer = (status: number, error?: string): Reply => json(status, error ? { error } : { ok: true });

export async function webhook(request: Request): Promise<Reply> {
  const { secret } = settings();
  if (!secret) return answer(404, "The webhook is off. Set BLOG_SECRET in the zone.");
  const body = await readLimited(request, LIMITS.webhookBytes);
  if (body === undefined) return answer(413, `The body is larger than ${LIMITS.webhookBytes} bytes.`);

  const signature = request.headers.get("x-blogzone-signature") ?? "";
  const verdict = checkWebhook(secret, request.headers.get("x-blogzone-timestamp") ?? "", signature, body);
  if (verdict === "forged")
    return answer(401, "The signature is wrong. Give WordPress and the zone the same BLOG_SECRET.");
  if (verdict === "expired") return answer(401, "The timestamp is too old or ahead. Check the clocks of both servers.");
  if (await isClaimed(`webhook:${signature}`)) return answer(409, "This delivery was taken already.");
  const changes = parseChanges(body);
  if (typeof changes === "string") return answer(400, changes);

  // A refused delivery is sent again, so only one that is accepted counts as taken.
  const unreached = await applyChanges(changes);
  if (unreached === "cdn") return answer(503, "Vercel's CDN could not be purged.");
  if (unreached) return answer(503, STORE_FAILURES[backend().name]);
  await claim(`webhook:${signature}`, SIGNATURE_LIFE_SECONDS);
  return answer(200);
}
