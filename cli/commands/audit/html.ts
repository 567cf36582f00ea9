// The report as one page to pass round. It loads nothing and runs nothing.
import type { Element } from "hast";
import { toHtml as serialise } from "hast-util-to-html";
import { h } from "hastscript";
import { counted, type Finding, type Report } from "../../../engine";
import { extentOf, scopeOf, verdictOf } from "./summary";

type Instance = Finding["where"][number];

const SHOWN = 3;
const MOST_LISTED = 500;

const STYLE = `
:root { color-scheme: light dark; --ink: #1c1917; --faint: #57534e; --page: #fafaf9; --card: #fff; --line: #d6d3d1;
  --leaked: #86198f; --lost: #b91c1c; --changed: #92400e; --link: #1d4ed8; }
@media (prefers-color-scheme: dark) { :root { --ink: #f5f5f4; --faint: #b5afaa; --page: #171412; --card: #221e1b;
  --line: #44403c; --leaked: #f0abfc; --lost: #fca5a5; --changed: #fcd34d; --link: #93c5fd; } }
body { margin: 0; background: var(--page); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif; }
main { max-width: 52rem; margin: auto; padding: 2rem 1rem 4rem; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6rem; line-height: 1.25; }
h2 { margin: 2.5rem 0 0; }
h3 { margin: 0; font-size: 1.1rem; }
a { color: var(--link); }
p { margin: .5rem 0; }
.verdict { font-size: 1.2rem; font-weight: 600; }
.faint, code { color: var(--faint); }
code { font: .85rem/1.4 ui-monospace, monospace; }
table { width: 100%; margin-top: 1rem; border-collapse: collapse; }
th, td { padding: .4rem .75rem .4rem 0; border-bottom: 1px solid var(--line); text-align: start; vertical-align: top; }
td + td, th + th { overflow-wrap: normal; }
.leaked { --level: var(--leaked); }
.lost { --level: var(--lost); }
.changed { --level: var(--changed); }
td.leaked, td.lost, td.changed { color: var(--level); font-weight: 600; }
article { margin-top: 1rem; padding: 1rem; border: 1px solid var(--line); border-inline-start: 4px solid var(--level);
  border-radius: .4rem; background: var(--card); }
article ul { margin: 0; padding: 0; list-style: none; }
article li { padding: .5rem 0; border-top: 1px solid var(--line); }
li code { display: block; }
summary { padding: .4rem 0; cursor: pointer; }`;

const LEVELS = {
  leaked: { name: "Leaked", meaning: "WordPress keeps these from visitors, and the blog would show them." },
  lost: { name: "Lost", meaning: "Readers get these from WordPress, and would not from the blog." },
  changed: { name: "Changed", meaning: "Readers would get these another way, or are unlikely to miss them." },
};

function item({ url, title, count, example }: Instance, { kind }: Finding): Element {
  const href = /^https?:\/\//i.test(url) ? url : undefined;
  return h(
    "li",
    h("a", { href, dir: "auto" }, title || url),
    count > 1 ? h("span.faint", ` · ${counted(count, kind)}`) : [],
    example ? h("code", { dir: "auto" }, example) : [],
  );
}

function card(finding: Finding, id: string): Element {
  const { level, title, cause, reason, fix, where } = finding;
  const list = (from: number, to: number): Element =>
    h("ul", ...where.slice(from, to).map((instance) => item(instance, finding)));
  const more = (where.length - SHOWN).toLocaleString("en");
  const rest = where.length > MOST_LISTED ? h("p", `These are the first ${MOST_LISTED}. --json lists them all.`) : [];
  return h(
    "article",
    { id, className: [level] },
    h("h3", title),
    h("p.faint", `${extentOf(finding)} · `, h("code", cause)),
    h("p", reason),
    h("p", h("b", "Fix: "), fix),
    list(0, SHOWN),
    where.length > SHOWN ? h("details", h("summary", `${more} more`), list(SHOWN, MOST_LISTED), rest) : [],
  );
}

export function toHtml(report: Report): string {
  const findings = report.findings.map((finding, at) => ({ finding, id: `finding-${at + 1}` }));
  const rows = findings.map(({ finding, id }) =>
    h(
      "tr",
      h("td", h("a", { href: `#${id}` }, finding.title)),
      h("td", extentOf(finding)),
      h("td", { className: [finding.level] }, LEVELS[finding.level].name),
    ),
  );
  const sections = Object.entries(LEVELS).flatMap(([level, { name, meaning }]) => {
    const cards = findings.filter(({ finding }) => finding.level === level).map(({ finding, id }) => card(finding, id));
    return cards.length ? [h("section", h("h2", name), h("p", meaning), ...cards)] : [];
  });
  const title = `Audit of ${report.wordpress}`;
  const columns = ["Cause", "Extent", "Result"].map((name) => h("th", { scope: "col" }, name));
  const page = h(
    "html",
    { lang: "en" },
    h(
      "head",
      h("meta", { charSet: "utf-8" }),
      h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
      h("meta", { httpEquiv: ["content-security-policy"], content: "default-src 'none'; style-src 'unsafe-inline'" }),
      h("title", title),
      h("style", STYLE),
    ),
    h(
      "body",
      h(
        "main",
        h("h1", title),
        h("p.faint", `Blogzone checked ${scopeOf(report)}.`),
        h("p.verdict", verdictOf(report)),
        ...report.notes.map((note) => h("p", note)),
        rows.length > 0 ? h("table", h("thead", h("tr", columns)), h("tbody", rows)) : [],
        ...sections,
      ),
    ),
  );
  return `<!doctype html>\n${serialise(page)}\n`;
}
