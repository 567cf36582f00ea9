// What is signed with BLOG_SECRET (docs/plugin.md has the formats), and the secret of Vercel's cron.
import { createHash, createHmac, timingSafeEqual } from "node:crypto";
import { now } from "../clock";

const WEBHOOK_AGE_SECONDS = 300;

export const nowSeconds = (): number => Math.floor(now() / 1000);
const hmac = (secret: string, message: string): string => createHmac("sha256", secret).update(message).digest("hex");

/** Hashed first, so that the lengths are equal too. */
function same(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}

export const hasBearer = (headers: Headers, secret: string): boolean =>
  same(headers.get("authorization") ?? "", `Bearer ${secret}`);

export function checkWebhook(
  secret: string,
  timestamp: string,
  signature: string,
  body: string,
): "ok" | "forged" | "expired" {
  if (!/^\d{1,12}$/.test(timestamp) || !same(signature, `sha256=${hmac(secret, `${timestamp}.${body}`)}`))
    return "forged";
  return Math.abs(nowSeconds() - Number(timestamp)) > WEBHOOK_AGE_SECONDS ? "expired" : "ok";
}

/** A timestamp may be as far ahead as behind, so a signature is good for twice the age. */
export const SIGNATURE_LIFE_SECONDS = 2 * WEBHOOK_AGE_SECONDS;

export function checkPreviewToken(secret: string, postId: number, token: string): "ok" | "forged" | "expired" {
  const [, expires, user, signature] = /^(\d{1,12})\.(\d{1,15})\.([\da-f]{64})$/.exec(token) ?? [];
  if (!signature || !same(signature, hmac(secret, `preview.${postId}.${expires}.${user}`))) return "forged";
  return Number(expires) < nowSeconds() ? "expired" : "ok";
}

/** Tells the plugin whose comment this is, so that WordPress's flood check does not take all readers for one. */
export function signReader(secret: string, address: string): string {
  const timestamp = nowSeconds();
  return `${address} ${timestamp} ${hmac(secret, `reader.${address}.${timestamp}`)}`;
}

/** Lets the zone, and nobody else, have the plugin render an entry's page for it. */
export function signPage(secret: string, body: string): string {
  const timestamp = nowSeconds();
  return `${timestamp} ${hmac(secret, `page.${timestamp}.${body}`)}`;
}
