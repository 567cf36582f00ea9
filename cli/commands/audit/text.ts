// The report for a terminal.
import type { Finding, Report } from "../../../engine";
import { extentOf, scopeOf, verdictOf } from "./summary";

const EXAMPLES = 3;
const INDENT = " ".repeat(9);

function linesOf(finding: Finding): string[] {
  const { level, title, cause, reason, fix, where } = finding;
  const examples = where.slice(0, EXAMPLES).flatMap(({ url, example }) => (example ? [url, `  ${example}`] : [url]));
  const more = where.length > EXAMPLES ? [`and ${(where.length - EXAMPLES).toLocaleString("en")} more`] : [];
  return [
    `${level.toUpperCase().padEnd(INDENT.length)}${title}: ${extentOf(finding)} (${cause})`,
    ...[reason, `Fix: ${fix}`, ...examples, ...more].map((line) => INDENT + line),
    "",
  ];
}

export function toText(report: Report): string {
  const lines = [
    ...report.findings.flatMap(linesOf),
    ...report.notes.flatMap((note) => [`${"NOTE".padEnd(INDENT.length)}${note}`, ""]),
    `Checked ${scopeOf(report)} of ${report.wordpress}.`,
    verdictOf(report),
  ];
  // Addresses come from the server, which could send a terminal's control codes.
  return lines.map((line) => line.replace(/\p{Cc}/gu, "?")).join("\n");
}
