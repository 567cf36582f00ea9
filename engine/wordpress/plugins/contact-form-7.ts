// Sends a form as Contact Form 7's own script does, so that its checks, spam filters and mail all apply.
import { z } from "zod";
import { toText } from "../../html";
import { type Reader, sendAsReader } from "../send-form";
import { diagnose } from "../transport/diagnosis";
import { restUrl } from "../transport/endpoint";
import { extractJson } from "../transport/json";

const Feedback = z.object({
  status: z.string(),
  message: z.string().catch(""),
  invalid_fields: z.array(z.object({ field: z.string(), message: z.string() })).catch([]),
});

export interface Outcome {
  /** 200 if it was sent. */
  status: number;
  /** In the editor's own words. */
  message: string;
  faults: [field: string, message: string][];
}

const STATUSES: Record<string, number> = { mail_sent: 200, spam: 403, mail_failed: 503 };

/** Mail tags such as [_post_title] come from `post`, which a form read through REST lacks, and [_url] from the reader's page. */
export async function sendContactForm(id: string, post: number, fields: FormData, reader: Reader): Promise<Outcome> {
  if (fields.has("_wpcf7_container_post")) fields.set("_wpcf7_container_post", String(post));
  const url = restUrl(`contact-form-7/v1/contact-forms/${id}/feedback`);
  const reply = await sendAsReader(url, fields, reader);
  const json = extractJson(reply.text, true);
  const feedback = Feedback.safeParse(json).data;
  if (!feedback) throw diagnose(url, reply, json);
  return {
    status: STATUSES[feedback.status] ?? 400,
    message: toText(feedback.message),
    faults: feedback.invalid_fields.map(({ field, message }) => [field, toText(message)]),
  };
}
