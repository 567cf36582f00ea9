import { Uneditable } from "../edit/text";
import { CANARY } from "../routing/zone-rules";
import { type Forwarding, isBelowBlog, takesBlog } from "./forwarding";
import {
  blockEnd,
  hasBlock,
  NETLIFY_TOML,
  type Notation,
  REDIRECTS_FILE,
  ruleLines,
  withBlock,
  withoutBlock,
} from "./netlify-rules";
import type { Site } from "./site";
import { parseToml } from "./toml";

const TOML = "netlify.toml";

const notationOf = (file: string): Notation => (file === TOML ? NETLIFY_TOML : REDIRECTS_FILE);

/** In the order that Netlify reads them. */
const filesOf = (site: Site): string[] => [site.publicFile("_redirects"), "_redirects", TOML];

export const hasNetlifyRules = (site: Site): boolean => filesOf(site).some((file) => hasBlock(site.plan.read(file)));

/** A `_redirects` outside the public directory reaches Netlify only if the build copies or writes it. */
function buildHandlesRedirects({ plan, tooling }: Site): boolean {
  return /\b_redirects/.test(tooling + plan.read(TOML).replace(/#.*/g, ""));
}

function chooseFile(site: Site): string {
  const { plan } = site;
  const inPublic = site.publicFile("_redirects");
  if (plan.has(inPublic)) return inPublic;
  if (plan.has("_redirects") && buildHandlesRedirects(site)) return "_redirects";
  // A table cannot be added to `redirects = [...]`.
  return plan.has(TOML) && !/^\s*redirects\s*=/m.test(plan.read(TOML)) ? TOML : inPublic;
}

export function removeNetlifyRules(site: Site, except?: string): void {
  for (const file of filesOf(site).filter((name) => name !== except && hasBlock(site.plan.read(name)))) {
    const change = (text: string): string => withoutBlock(notationOf(file), text);
    site.plan.edit(file, "no longer holds Netlify's rules", change, "Remove Blogzone's rules from it.");
  }
}

export function planNetlify(site: Site, forwarding: Forwarding): void {
  const { plan } = site;
  const file = chooseFile(site);
  const notation = notationOf(file);
  const listed = (each: Notation): string => ["", ...ruleLines(each, forwarding)].join("\n      ");
  const why = `forwards ${forwarding.basePath} to the zone on Netlify`;
  const instead = `Netlify needs these ahead of your catch-all:${listed(notation)}`;
  if (!plan.edit(file, why, (text) => withBlock(notation, text, forwarding), instead)) return;
  removeNetlifyRules(site, file);

  if (!plan.has("_redirects") && !plan.has(site.publicFile("_redirects")) && buildHandlesRedirects(site)) {
    plan.byHand.push(
      `The build seems to write a _redirects file, which Netlify reads first. Move its rules to ${site.publicFile("_redirects")}, and run this again.`,
    );
  }
  if (forwarding.canary) {
    plan.advice.push(`Netlify tests only that the cookie ${CANARY.key} is there: delete it to leave the canary.`);
  }
  try {
    reportPassedOver(site, file, forwarding);
    reportEdgeFunctions(site, forwarding);
  } catch (error) {
    if (!(error instanceof Uneditable)) throw error;
    plan.advice.push(`${plan.place(TOML, error.offset)}: ${error.message}, so its rules were not looked at.`);
  }
}

/** The user's rules that would act on the blog, but come after the zone's. The app's catch-all is meant to. */
function reportPassedOver({ plan }: Site, chosen: string, forwarding: Forwarding): void {
  for (const file of new Set([chosen, TOML])) {
    const text = plan.planned(file);
    for (const { from, to, offset } of notationOf(file).redirects(text)) {
      const isCatchAll = from === "/*" && /^\/([\w/-]+\.html)?$/.test(to);
      const isWholeDomain = /^https?:\/\/[^/]+\/\*$/.test(from);
      const isOnBlog = isWholeDomain || isBelowBlog(from, forwarding) || takesBlog(from, forwarding);
      if (offset < blockEnd(text) || isCatchAll || !isOnBlog) continue;
      plan.advice.push(
        `${file}: the rule from ${from} to ${to} does not act on the blog. If it should, move it above Blogzone's in ${chosen}.`,
      );
    }
  }
}

function reportEdgeFunctions({ plan }: Site, forwarding: Forwarding): void {
  for (const { path, node } of parseToml(plan.read(TOML)).pairs) {
    const pattern = path[0] === "edge_functions" && path[2] === "path" && "value" in node.value && node.value.value;
    if (typeof pattern !== "string" || !takesBlog(pattern, forwarding)) continue;
    plan.advice.push(
      `${TOML}: the edge function for ${pattern} runs on the blog too. If it sets a Content-Security-Policy or Cache-Control, leave the blog out with excludedPath.`,
    );
  }
}
