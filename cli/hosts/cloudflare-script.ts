// The script that forwards the blog on Cloudflare, whose _redirects cannot reach another origin.
import type { Node } from "@babel/types";
import { jsonItem } from "../edit/json";
import type { Plan } from "../edit/plan";
import { nameOf, Script, spanOf, stringOf } from "../edit/script";
import { splice, Uneditable } from "../edit/text";
import { CANARY } from "../routing/zone-rules";
import type { Forwarding } from "./forwarding";

type Constants = Record<"ZONE" | "CANARY" | "SITE" | "PATHS", string | string[]>;

const constantsOf = ({ origin, canary = "", mainHost = "", paths }: Forwarding): Constants => ({
  ZONE: origin,
  CANARY: canary,
  SITE: mainHost,
  PATHS: paths,
});

const declarations = (forwarding: Forwarding): string[] =>
  Object.entries(constantsOf(forwarding)).map(([name, value]) => `const ${name} = ${jsonItem(value)};`);

/** It names no global but `globalThis`, since the app's linter may know of none in this file. */
const FORWARD = String.raw`async function forward(request, app) {
  const { Request, Response, URL } = globalThis;
  const { hostname, pathname, search } = new URL(request.url);
  const takes = (path) => (path.endsWith("*") ? pathname.startsWith(path.slice(0, -1)) : pathname === path);
  if (!PATHS.some(takes)) return app();
  const isCanary = CANARY && /(^|;\s*)${CANARY.key}=${CANARY.value}(;|$)/.test(request.headers.get("cookie"));
  const toZone = new Request((isCanary ? CANARY : ZONE) + pathname + search, request);
  toZone.headers.set("x-forwarded-for", request.headers.get("cf-connecting-ip") ?? "");
  const failure = () => new Response("The blog does not answer.", { status: 502 });
  const reply = await globalThis.fetch(toZone, { redirect: "manual" }).catch(failure);
  if (!SITE || hostname === SITE) return reply;
  const unlisted = new Response(reply.body, reply);
  unlisted.headers.set("x-robots-tag", "noindex");
  return unlisted;
}`;

function initialValue(script: Script, name: string): Node | undefined {
  const declarators = script.nodes.filter((node) => node.type === "VariableDeclarator");
  return declarators.find(({ id }) => nameOf(id) === name)?.init ?? undefined;
}

const literalOf = (node: Node | undefined): unknown =>
  node?.type === "ArrayExpression" ? node.elements.map(stringOf) : stringOf(node);

/** Only the constants are rewritten, so the rest is the user's to edit or format. */
function withConstants(text: string, file: string, forwarding: Forwarding): string {
  return Object.entries(constantsOf(forwarding)).reduce((result, [name, value]) => {
    const script = new Script(result, file);
    const node = initialValue(script, name);
    const present = literalOf(node);
    // A script from 0.4.0 has none.
    if (!node && name === "SITE") return result;
    if (!node || present === undefined) throw new Uneditable(`it has no constant ${name} with a plain value`);
    if (String(present) === String(value)) return result;
    const { start, end } = spanOf(node);
    const quoted = [value].flat().map((item) => script.quote(item));
    return splice(result, start, end, Array.isArray(value) ? `[${quoted.join(", ")}]` : quoted.join());
  }, text);
}

export interface Entry {
  imports?: string[];
  /** What calls `forward`. */
  exports: string[];
}

/** Writes or updates the script. Returns the paths that it forwarded before, or nothing if it cannot be edited. */
export function planScript(plan: Plan, file: string, entry: Entry, forwarding: Forwarding): string[] | undefined {
  let earlier: string[] | undefined;
  function change(text: string): string {
    if (plan.has(file)) {
      const updated = withConstants(text, file, forwarding);
      earlier = [literalOf(initialValue(new Script(text, file), "PATHS"))].flat().map(String);
      return updated;
    }
    earlier = [];
    const title = "// Forwards the blog to its zone. `blogzone link` rewrites the four constants from vercel.json.";
    const head = [...(entry.imports ?? []), title, ...declarations(forwarding)];
    return [...head, "", FORWARD, "", ...entry.exports, ""].join("\n");
  }
  const instead = `It should have:${["", ...declarations(forwarding)].join("\n      ")}`;
  plan.edit(file, `forwards ${forwarding.basePath} to the zone on Cloudflare`, change, instead);
  return earlier;
}
