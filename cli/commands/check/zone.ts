// Asks the deployed zone for its settings, which no file of the site holds.
import { z } from "zod";
import { mainHostIn } from "../../routing/main-domain";
import { PLACEHOLDER, readZone } from "../../routing/zone-rules";
import type { Link } from "../link";
import { COMMAND, type Step } from "./step";

const Health = z.object({
  siteUrl: z.url(),
  webhook: z.string(),
  wordpress: z.object({
    ok: z.boolean(),
    plugin: z.boolean(),
    cause: z.string().optional(),
    fix: z.string().optional(),
  }),
  cache: z.object({ ok: z.boolean() }),
  warnings: z.array(z.string()),
});

const REDEPLOY = "and deploy it again.";
const INSTALL_PLUGIN = `Run ${COMMAND} plugin:zip, and upload that file in WordPress under Plugins.`;

/** A step that is done, unless `isDone` is false. */
const step = (name: string, isDone: boolean, done: string, found: string, todo: string): Step =>
  isDone ? { name, found: done } : { name, found, todo };

export async function checkZone({ text }: Link, timeoutSeconds: number): Promise<Step[]> {
  const { origin, basePath } = readZone(text);
  const only = (found: string, todo: string): Step[] => [{ name: "zone", found, todo }];
  if (origin === PLACEHOLDER) {
    const todo = `Deploy blog/ as a project of its own, with WP_BASE_URL, PUBLIC_SITE_URL, BLOG_SECRET and CRON_SECRET.\nThen run: ${COMMAND} link <zone-url>`;
    return only("no zone is linked", todo);
  }
  const ask = (path: string): Promise<Response> =>
    fetch(origin + basePath + path, { redirect: "manual", signal: AbortSignal.timeout(timeoutSeconds * 1000) });
  try {
    const reply = await ask("/api/health");
    const health = Health.safeParse(await reply.json().catch(() => undefined)).data;
    if (health) return settingsOf(health, await ask(""), origin, mainHostIn(text));
    const isClosed = [401, 403].includes(reply.status) || reply.headers.has("location");
    return only(
      `${reply.url} answers ${reply.status}, and not as a zone does`,
      isClosed
        ? "Link the zone's production domain, and turn off Deployment Protection for that."
        : `Check that the project's Root Directory is blog, and its basePath ${basePath}. Its log names a wrong setting.`,
    );
  } catch (error) {
    const { message, cause } = error as Error & { cause?: Error };
    return only(
      `no answer from ${origin}: ${cause?.message || message}`,
      "Deploy the zone, or link its right address.",
    );
  }
}

function settingsOf(health: z.infer<typeof Health>, index: Response, origin: string, host?: string): Step[] {
  const { siteUrl, webhook, wordpress, cache, warnings } = health;
  const isIndexed = !index.ok || !index.headers.get("x-robots-tag")?.includes("noindex");
  const plugin = step("plugin", wordpress.plugin, "it is active", "it is not active", INSTALL_PLUGIN);
  return [
    step("zone", cache.ok, `${origin} answers`, "its cache does not work", warnings.at(-1) ?? "Read its log."),
    step(
      "site-url",
      !host || new URL(siteUrl).hostname === host,
      `PUBLIC_SITE_URL is ${siteUrl}`,
      `PUBLIC_SITE_URL is ${siteUrl}, which is not on ${host}`,
      `Set the zone's PUBLIC_SITE_URL to the main domain, ${REDEPLOY}`,
    ),
    step("secret", webhook === "on", "BLOG_SECRET is set", "BLOG_SECRET is not set", `Set it on the zone, ${REDEPLOY}`),
    step(
      "wordpress",
      wordpress.ok,
      "the zone reads it",
      wordpress.cause ?? "the zone cannot read it",
      wordpress.fix ?? `Run: ${COMMAND} doctor <wordpress-url>`,
    ),
    ...(wordpress.ok
      ? [
          step(
            "indexing",
            isIndexed,
            "the zone allows it",
            "the zone says noindex",
            "Link the zone's production domain, and unset BLOG_NOINDEX there.",
          ),
          { ...plugin, isForLater: true },
        ]
      : []),
  ];
}
