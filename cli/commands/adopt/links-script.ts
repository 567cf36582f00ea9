// The zone's script, by which the app fetches a page of the blog before the click.
import type { Plan } from "../../edit/plan";
import { lineEnding } from "../../edit/text";

const SOURCE = "/_next/static/blogzone/links.js";
/** Vite bundles it, so it passes a Content-Security-Policy. With a plain tag, a slow zone would delay the app's `load`. */
const TAG = `<script type="module">
  // Fetches a page of the blog before the click.
  addEventListener("load", () => {
    const script = document.createElement("script");
    script.src = "${SOURCE}";
    document.head.append(script);
  });
</script>`;

function withTag(html: string): string {
  if (html.includes(SOURCE)) return html;
  const indent = /^([ \t]*)<(?:meta|title|link)/im.exec(html)?.[1] ?? "";
  const lines = `\n${TAG}`.replaceAll("\n", lineEnding(html) + indent);
  return html.replace(/\s*<\/head>/i, (end) => lines + end);
}

export function planLinksScript(plan: Plan, indexHtml: string): void {
  if (!/<\/head>/i.test(plan.read(indexHtml))) {
    plan.advice.push(
      `For the blog's pages to be fetched before the click, give the app's HTML the script in docs/offline.md.`,
    );
    return;
  }
  plan.edit(indexHtml, "fetches a page of the blog before the click", withTag, `Put this in its <head>:\n${TAG}`);
}

export function removeLinksScript(plan: Plan, indexHtml: string): void {
  const tag = RegExp(`(?:\\r?\\n[ \\t]*)?<script[^<]*${SOURCE}[^<]*</script>`);
  if (!tag.test(plan.read(indexHtml))) return;
  plan.edit(indexHtml, "no longer loads the zone's script", (html) => html.replace(tag, ""), `Remove ${SOURCE}.`);
}
