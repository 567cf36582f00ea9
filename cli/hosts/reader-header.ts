// Behind Netlify or Cloudflare the zone sees that host as the reader, unless it knows which header to believe.
import { CONFIG_FILE } from "../../engine";
import { addLast } from "../edit/list";
import type { Plan } from "../edit/plan";
import { removeItem } from "../edit/remove";
import { nameOf, Script, spanOf, stringOf } from "../edit/script";
import { splice, Uneditable } from "../edit/text";
import { ZONE_DIR } from "../project";
import type { OtherHost } from "./detect";

const FILE = `${ZONE_DIR}/${CONFIG_FILE}`;
const KEY = "readerHeader";
const HEADERS: Record<OtherHost, string> = { netlify: "X-Nf-Client-Connection-Ip", cloudflare: "CF-Connecting-IP" };

function withHeader(text: string, header: string | undefined): string {
  const script = new Script(text, FILE);
  const exported = script.nodes.find((node) => node.type === "ExportDefaultDeclaration")?.declaration;
  const value = script.callsOf("defineConfig")[0]?.arguments[0] ?? exported;
  if (!value) throw new Uneditable("its configuration is not written out");
  const config = script.object(value, "the configuration");
  const index = config.properties.findIndex((each) => "key" in each && nameOf(each.key) === KEY);
  const property = config.properties[index];
  if (!property && header && !script.property(config, KEY))
    return addLast(text, script.listOf(config), [`${KEY}: ${script.quote(header)}`]);
  if (property?.type !== "ObjectProperty" || !stringOf(property.value)) throw new Uneditable(`${KEY} is computed`);
  const { start, end } = spanOf(property.value);
  return header ? splice(text, start, end, script.quote(header)) : removeItem(text, script.listOf(config), index);
}

/** `present` is what the configuration has now. A header of the site's own choice stays. */
export function planReaderHeader(plan: Plan, hosts: OtherHost[], present: string | undefined): void {
  const wanted = hosts[0] && HEADERS[hosts[0]];
  const isOwn = present !== undefined && !Object.values(HEADERS).includes(present);
  // A site on Vercel may have named Cloudflare's header itself, for a proxy in front.
  const isLeftAlone = !wanted && present !== HEADERS.netlify;
  if (!plan.has(FILE) || hosts.length > 1 || wanted === present || isOwn || isLeftAlone) return;
  const instead = wanted ? `Give it ${KEY}: "${wanted}".` : `Remove ${KEY} from it.`;
  plan.edit(FILE, "tells the zone where the reader's address is", (text) => withHeader(text, wanted), instead);
}
