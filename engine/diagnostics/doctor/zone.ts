// What the deployed zone says of itself.
import { z } from "zod";
import { settings } from "../../config";
import { readLimited } from "../../guards/read-limited";
import { instance } from "../../instance";
import { ASSETS_PATH, BASE_PATH_FILE, blogPath } from "../../model/urls";
import { extractJson } from "../../wordpress/transport/json";
import { fullLimitMs } from "../../wordpress/transport/time-limits";
import { type Finding, pass, warn } from "./finding";

const Health = z.object({
  status: z.enum(["ok", "degraded"]),
  wordpress: z.object({ ok: z.boolean() }),
  version: z.string(),
});

const MOST_BYTES = 5_000_000;
const FIX = "Deploy the zone and the main domain, then run blogzone verify.";

async function download(address: string): Promise<{ status: number; text: string }> {
  const response = await instance().fetch(new URL(address), { signal: AbortSignal.timeout(fullLimitMs()) });
  return { status: response.status, text: (await readLimited(response, MOST_BYTES)) ?? "" };
}

/** A zone that is not there is only a warning: `doctor` also runs before the first deploy. */
export async function checkZone(): Promise<{ finding: Finding; version?: string }> {
  const { siteUrl } = settings();
  try {
    // The deployed zone's word on its path wins over the configuration here.
    const told = await download(`${siteUrl}${ASSETS_PATH}/${BASE_PATH_FILE}`);
    const address = siteUrl + (told.status === 200 && /^(\/[\w-]+)+$/.test(told.text) ? told.text : blogPath());
    const reply = await download(`${address}/api/health`);
    const health = Health.safeParse(extractJson(reply.text, false)).data;
    if (health) return { version: health.version, finding: pass(`the zone answers at ${address}`) };
    return { finding: warn(`${address}/api/health answers ${reply.status}, and not as a zone does`, FIX) };
  } catch (error) {
    const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
    return { finding: warn(`no whole answer from ${siteUrl}: ${cause?.message || cause?.code || message}`, FIX) };
  }
}
