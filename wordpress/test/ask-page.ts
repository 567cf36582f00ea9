import { hmac, unixTime } from "../../testing/src/signatures";
import { SECRET } from "./embedded";

export function signedPost(site, fields, { secret = SECRET, time = unixTime(), at = fields.url } = {}) {
  const body = new URLSearchParams({ nonce: "once", ...fields });
  const headers = { "x-blogzone-page": `${time} ${hmac(secret, `page.${time}.${body}`)}` };
  return site.visit(at, { method: "POST", body, headers });
}

/** The plugin's record of an entry's own page, asked for as the zone does. */
export async function askPage(site, { id }, fields = {}) {
  const ask = async (asked) => (await signedPost(site, asked)).json();
  const own = { id, url: await site.php(`return get_permalink(${id});`), ...fields };
  const first = await ask(own);
  for (const url of first.baseline ?? []) await ask({ id: 0, url });
  return first.baseline ? ask(own) : first;
}

export const withoutSheets = (body) => body.replace(/<style data-blogzone.*?<\/style>/gs, "").trim();
