// The signed request for an entry's own page, which our plugin answers.
import { randomUUID } from "node:crypto";
import { z } from "zod";
import { settings } from "../config";
import { signPage } from "../guards/signatures";
import { reachable } from "./own-page";
import { OwnPage } from "./plugins/blogzone";
import type { RestIndex } from "./schemas";
import { diagnose } from "./transport/diagnosis";
import { restUrl } from "./transport/endpoint";
import { isTransient, WordPressError } from "./transport/errors";
import { exchange, type Reply } from "./transport/http";
import { extractJson } from "./transport/json";
import { fullLimitMs } from "./transport/time-limits";

export const WRONG_SECRET = "blogzone_signature_invalid";
export const NOT_PASSED_ON = "blogzone_not_reached";

const Answer = z.looseObject({
  nonce: z.string(),
  /** The status of a page that WordPress could not make. */
  failure: z.number().optional(),
  /** Pages that the plugin must see first, to learn what WordPress does to all. */
  baseline: z.array(z.string()).optional(),
  missing: z.boolean().optional(),
});
type Answer = z.infer<typeof Answer>;

function unanswered(url: URL, reply: Reply, json: unknown): WordPressError {
  const failure = diagnose(url, reply, json);
  if (isTransient(reply.status) || failure.details.code === WRONG_SECRET) return failure;
  return new WordPressError(`WordPress at ${settings().wordpressUrl} did not pass a request for a page to the plugin`, {
    fix: "Let the zone's POST requests, and their X-Blogzone-Page header, through its firewall.",
    status: 502,
    code: NOT_PASSED_ON,
  });
}

async function ask(fields: Record<string, string> & { url: string }, index: RestIndex): Promise<Answer> {
  const nonce = randomUUID();
  const form = new URLSearchParams({ ...fields, nonce, ...(settings().credentials && { login: "1" }) });
  const send = async (url: URL) => {
    const headers = { "x-blogzone-page": signPage(settings().secret ?? "", String(form)) };
    const reply = await exchange(url, { form, headers, isRead: true, optional: true, timeLimitMs: fullLimitMs() });
    const json = extractJson(reply.text, true);
    const { data } = Answer.safeParse(json);
    // No cache has seen the nonce.
    return data?.nonce === nonce ? data : unanswered(url, reply, json);
  };
  const own = reachable(fields.url, fields.url, index) ?? restUrl("");
  let answer = await send(own);
  // A web server may pass only the REST API on. The plugin takes the request at any URL.
  if (answer instanceof WordPressError && answer.details.code === NOT_PASSED_ON) answer = await send(restUrl(""));
  if (answer instanceof WordPressError) throw answer;
  if (!answer.failure) return answer;
  throw new WordPressError(
    `WordPress at ${settings().wordpressUrl} answered ${answer.failure} for ${URL.parse(fields.url)?.pathname}`,
    {
      fix: "Open that page of WordPress's, and look in its PHP error log.",
      status: answer.failure,
    },
  );
}

/** Gives nothing for an entry that is no longer published. With `preview`, a token, it has the unsaved changes. */
export async function askPage(
  entry: { id: number; link: string },
  index: RestIndex,
  preview?: string,
): Promise<OwnPage | undefined> {
  const fields = { id: String(entry.id), url: entry.link, ...(preview && { preview }) };
  let answer = await ask(fields, index);
  if (answer.baseline) {
    await Promise.all(answer.baseline.map((url) => ask({ id: "0", url }, index)));
    answer = await ask(fields, index);
  }
  if (answer.missing) return undefined;
  const { data } = OwnPage.safeParse(answer);
  if (data) return data;
  throw new WordPressError(`WordPress at ${settings().wordpressUrl} gave no record of a page`, {
    fix: "If this lasts, check that its database takes writes, and that the plugin and the zone are of one release.",
    status: 500,
  });
}
