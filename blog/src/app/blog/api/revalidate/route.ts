import { keepsCopies } from "../../../../cache/last-good";
import { redisAnswers } from "../../../../cache/redis";
import { CACHE } from "../../../../front/headers";
import { readLimited } from "../../../../guards/read-limited";
import { checkWebhook, isReplay } from "../../../../guards/signatures";
import { LIMITS } from "../../../../model/limits";
import { settings } from "../../../../settings";
import { applyChanges, parseChanges } from "../../../../wordpress/changes";
import { checkWordPress } from "../../../../wordpress/health";

const answer = (status: number, error?: string): Response =>
  Response.json(error ? { error } : { ok: true }, { status, headers: { "cache-control": CACHE.error } });

export async function POST(request: Request): Promise<Response> {
  const { secret, redisUrl } = settings();
  if (!secret) return answer(404, "The webhook is off. Set BLOG_SECRET in the zone.");
  const body = await readLimited(request, LIMITS.webhookBytes);
  if (body === undefined) return answer(413, `The body is larger than ${LIMITS.webhookBytes} bytes.`);

  const signature = request.headers.get("x-blogzone-signature") ?? "";
  const verdict = checkWebhook(secret, request.headers.get("x-blogzone-timestamp") ?? "", signature, body);
  if (verdict === "forged")
    return answer(401, "The signature is wrong. Give WordPress and the zone the same BLOG_SECRET.");
  if (verdict === "expired") return answer(401, "The timestamp is too old or ahead. Check the clocks of both servers.");
  if (await isReplay(signature)) return answer(409, "This delivery was taken already.");
  const changes = parseChanges(body);
  if (typeof changes === "string") return answer(400, changes);

  // With no copies to fall back on, expiring a page that cannot be read again would lose it.
  if (changes.length && !keepsCopies() && !(await checkWordPress()).ok)
    return answer(503, "The zone cannot read WordPress just now.");
  await applyChanges(changes);
  if (redisUrl && !(await redisAnswers()))
    return answer(503, "Redis does not answer, so other replicas were not refreshed.");
  return answer(200);
}
