// What the companion plugin signs, written from the protocol and sharing no code with either end.
import { createHmac, randomUUID } from "node:crypto";

export const hmac = (secret: string, text: string): string => createHmac("sha256", secret).update(text).digest("hex");

export const unixTime = (): number => Math.floor(Date.now() / 1000);

/** The `fetch` options of a webhook delivery. */
export function signWebhook(secret: string, changes: unknown[], timestamp = unixTime()) {
  return signWebhookBody(secret, JSON.stringify({ id: randomUUID(), changes }), timestamp);
}

export function signWebhookBody(secret: string, body: string, timestamp = unixTime()) {
  const headers = {
    "content-type": "application/json",
    "x-blogzone-timestamp": String(timestamp),
    "x-blogzone-signature": `sha256=${hmac(secret, `${timestamp}.${body}`)}`,
  };
  return { method: "POST", headers, body };
}

export function previewToken(secret: string, postId: number, expires = unixTime() + 600, userId = 1): string {
  return `${expires}.${userId}.${hmac(secret, `preview.${postId}.${expires}.${userId}`)}`;
}
