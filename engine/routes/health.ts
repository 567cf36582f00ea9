import { version } from "../../package.json";
import { catalogue } from "../catalogue/catalogue";
import { table } from "../catalogue/rows";
import { knownSite } from "../catalogue/site";
import { untilCurrent } from "../catalogue/sync";
import { now } from "../clock";
import { settings } from "../config";
import { checkWordPress } from "../content/health";
import { doubtAboutReader, readerAddress } from "../guards/reader";
import { perInstance } from "../instance";
import type { Address } from "../model/address";
import { readCoverage } from "../prefill";
import { backend } from "../store";
import { resolve } from "../views/resolve";
import { PROTOCOL } from "../wordpress/plugins/blogzone";
import { unlessFailed } from "../wordpress/transport/errors";
import { readsWithLogin } from "../wordpress/transport/login";
import { paceWarning } from "../wordpress/transport/pace";
import { slownessWarning } from "../wordpress/transport/time-limits";
import { closedFrontEnd } from "../wordpress/transport/visitor-pages";
import { json, type Reply } from "./replies";

export const STORE_FAILURES = {
  local: "The data directory is full or cannot be changed, so the change was not saved. Check BLOGZONE_DATA_DIR.",
  redis: "Redis does not answer or is full, so each replica asks WordPress again after three seconds. Check REDIS_URL.",
  vercel: "Vercel's Runtime Cache keeps nothing, so there are no copies for an outage. Try again, or set REDIS_URL.",
};

const HURT_FOR_MS = 60_000;
const refused = perInstance(() => ({ at: Number.NEGATIVE_INFINITY }));

/** A reader has had a 503. That hurts only at a page of the blog's, and not at a junk URL. */
export function noteRefusal(address: Address): void {
  if (!knownSite() || resolve(catalogue(), address).kind !== "missing") refused().at = now();
}

async function howReadersAre(): Promise<"fine" | "hurt"> {
  const mayShow = (await unlessFailed(untilCurrent())) !== undefined;
  return mayShow && now() > refused().at + HURT_FOR_MS ? "fine" : "hurt";
}

export async function health({ headers }: Request, { searchParams }: URL): Promise<Reply> {
  const readers = howReadersAre();
  // For a load balancer, which must not take a zone away because WordPress is down.
  if (searchParams.get("for") === "readers")
    return json((await readers) === "fine" ? 200 : 503, { readers: await readers });
  const { secret, siteUrl, noindex, trustsLogin } = settings();
  const {
    pluginWarning,
    discouragesSearch,
    seoWarning,
    closedWarning,
    closedUploads,
    coverage: sitemap,
    unknownSections = [],
    ...wordpress
  } = await checkWordPress();
  const closed = wordpress.plugin ? undefined : closedFrontEnd();
  if (closed) Object.assign(wordpress, { ok: false, cause: closed.message, fix: closed.details.fix });
  const coverage = await readCoverage();
  const cache = { store: backend().name, ok: (await table().save()) && !backend().failure };
  const warnings = [
    pluginWarning,
    discouragesSearch &&
      "WordPress discourages search engines. The blog is indexed all the same, unless BLOG_NOINDEX is 1.",
    noindex && "Every page says noindex, because of BLOG_NOINDEX or a Vercel preview deployment.",
    sitemap?.problem && `${sitemap.problem}. ${sitemap.advice}`,
    coverage.state === "full" &&
      `The store has room for ${coverage.stored} of ${coverage.total} pages and ${coverage.pictures.stored} pictures, so the oldest would not outlive WordPress.`,
    readsWithLogin() &&
      wordpress.ok &&
      !wordpress.plugin &&
      (trustsLogin
        ? "WP_TRUST_LOGIN is on, so the blog publishes all that WordPress shows WP_USERNAME. Give that user the Subscriber role, or install the Blogzone plugin."
        : "WordPress renders posts for WP_USERNAME, so the blog shows only what a visitor also finds on each post's own page. Install the Blogzone plugin to spare those requests."),
    seoWarning,
    closedWarning,
    closedUploads &&
      `${closedUploads} gives uploads only to browsers, so pictures are shown from there, not optimised. Let the zone through its bot protection.`,
    ...unknownSections.map(
      (key) =>
        `${key} in the configuration is not served, since wp/v2 does not have it. Check its name, and register it with show_in_rest.`,
    ),
    wordpress.ok && slownessWarning(),
    paceWarning(),
    !cache.ok && (backend().failure ?? STORE_FAILURES[cache.store]),
  ];
  const isWell = wordpress.ok && cache.ok;
  return json(isWell ? 200 : 503, {
    status: isWell ? "ok" : "degraded",
    readers: await readers,
    version,
    protocol: PROTOCOL,
    wordpress,
    cache,
    webhook: secret ? "on" : "off",
    siteUrl,
    reader: { seenAs: readerAddress(headers), doubt: doubtAboutReader(headers) },
    sitemap,
    coverage,
    warnings: warnings.filter(Boolean),
  });
}
