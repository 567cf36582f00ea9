import { redisAnswers } from "../../../../cache/redis";
import { CACHE } from "../../../../front/headers";
import { settings } from "../../../../settings";
import { checkWordPress } from "../../../../wordpress/health";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const { redisUrl, secret, siteUrl, noindex } = settings();
  const [{ discouragesSearch, ...wordpress }, cacheOk] = await Promise.all([
    checkWordPress(),
    !redisUrl || redisAnswers(),
  ]);
  const warnings = [
    discouragesSearch &&
      "WordPress discourages search engines. The blog is indexed all the same, unless BLOG_NOINDEX is 1.",
    noindex && "Every page says noindex, because of BLOG_NOINDEX or a Vercel preview deployment.",
    !cacheOk && "Redis does not answer, so each replica uses its own cache. Check REDIS_URL.",
  ];
  const report = {
    status: wordpress.ok && cacheOk ? "ok" : "degraded",
    wordpress,
    cache: { store: redisUrl ? "redis" : "local", ok: cacheOk },
    webhook: secret ? "on" : "off",
    siteUrl,
    warnings: warnings.filter(Boolean),
  };
  const headers = { "cache-control": CACHE.error, "x-robots-tag": "noindex" };
  return Response.json(report, { status: report.status === "ok" ? 200 : 503, headers });
}
