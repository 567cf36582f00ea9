import { settings } from "../config";

export const cookieIn = (headers: Headers, name: string): string | undefined =>
  new RegExp(`(?:^|;)\\s*${name}=([\\w.-]+)`).exec(headers.get("cookie") ?? "")?.[1];

/** For Set-Cookie. No script can read it. */
export function privateCookie(name: string, value: string, path: string, seconds: number): string {
  const secure = settings().siteUrl.startsWith("https:") ? "; Secure" : "";
  return `${name}=${value}; Path=${path}; Max-Age=${seconds}; HttpOnly; SameSite=Lax${secure}`;
}
