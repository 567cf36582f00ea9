// The zone's script, by which the app fetches a page of the blog before the click.
import type { Plan } from "../../edit/plan";
import { lineEnding } from "../../edit/text";

const SOURCE = "/_next/static/blogzone/links.js";
const TAG = `<script async src="${SOURCE}" vite-ignore></script>`;

function withTag(html: string): string {
  if (html.includes(SOURCE)) return html;
  return html.replace(/(^[ \t]*)?<\/head>/im, (end, indent?: string) => {
    const unit = /^([ \t]*)<(?:meta|title|link)/im.exec(html)?.[1] ?? "";
    return indent === undefined ? TAG + end : unit + TAG + lineEnding(html) + end;
  });
}

export function planLinksScript(plan: Plan, indexHtml: string): void {
  if (!/<\/head>/i.test(plan.read(indexHtml))) {
    plan.advice.push(`For the blog's pages to be fetched before the click, give the app's HTML this: ${TAG}`);
    return;
  }
  plan.edit(indexHtml, "fetches a page of the blog before the click", withTag, `Put this in its <head>: ${TAG}`);
}

export function removeLinksScript(plan: Plan, indexHtml: string): void {
  const tag = RegExp(`(?:\\r?\\n[ \\t]*)?<script[^>]*${SOURCE}[^>]*>\\s*</script>`);
  if (!tag.test(plan.read(indexHtml))) return;
  plan.edit(indexHtml, "no longer loads the zone's script", (html) => html.replace(tag, ""), `Remove ${SOURCE}.`);
}
