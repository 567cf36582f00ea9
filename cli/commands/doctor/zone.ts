// What the deployed zone says of itself.
import { z } from "zod";
import { ASSETS_PATH, BASE_PATH_FILE } from "../../../engine/model/urls";
import { type Finding, pass, warn } from "./finding";
import { download, NoAnswer } from "./rest";

export interface Zone {
  /** PUBLIC_SITE_URL. */
  siteUrl: string;
  /** As configured here. The deployed zone's own word wins. */
  basePath: string;
  seconds: number;
}

const Health = z.object({
  status: z.enum(["ok", "degraded"]),
  wordpress: z.object({ ok: z.boolean() }),
  /** Release 1 states none. */
  version: z.string().optional().catch(undefined),
});
export type Health = z.infer<typeof Health>;

const FIX = "Deploy the zone and the main domain, then run blogzone verify.";

/** A zone that is not there is only a warning: `doctor` also runs before the first deploy. */
export async function checkZone({ siteUrl, basePath, seconds }: Zone): Promise<{ finding: Finding; health?: Health }> {
  try {
    const told = await download(new URL(`${siteUrl}${ASSETS_PATH}/${BASE_PATH_FILE}`), seconds);
    const address = siteUrl + (told.status === 200 && /^(\/[\w-]+)+$/.test(told.text) ? told.text : basePath);
    const reply = await download(new URL(`${address}/api/health`), seconds);
    const health = Health.safeParse(reply.json).data;
    if (health) return { health, finding: pass(`the zone answers at ${address}`) };
    return { finding: warn(`${address}/api/health answers ${reply.status}, and not as a zone does`, FIX) };
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    return { finding: warn(`no whole answer from ${siteUrl}: ${error.message}`, FIX) };
  }
}
