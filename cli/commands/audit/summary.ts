// The sentences that both forms of the report have.
import { counted, type Finding, type Report } from "../../../engine";

/** Such as "133 pictures in 40 posts". */
export function extentOf({ count, kind, where }: Finding): string {
  const isSpread = !["posts", "pages", "urls"].includes(kind);
  return counted(count, kind) + (isSpread ? ` in ${counted(where.length, "posts")}` : "");
}

export const scopeOf = ({ checked }: Report): string =>
  `${counted(checked.posts, "posts")}, ${counted(checked.pages, "pages")} and ${counted(checked.urls, "urls")}`;

/** The totals of one level, by kind. */
function totalsOf({ findings }: Report, level: Finding["level"]): [kind: string, count: number][] {
  const totals = new Map<string, number>();
  for (const each of findings)
    if (each.level === level) totals.set(each.kind, (totals.get(each.kind) ?? 0) + each.count);
  return [...totals];
}

export function verdictOf(report: Report): string {
  const sentence = (level: Finding["level"], verb: string, end: string): string[] => {
    const totals = totalsOf(report, level).map(([kind, count]) => counted(count, kind));
    return totals.length ? [`The blog would ${verb} ${new Intl.ListFormat("en-GB").format(totals)}${end}.`] : [];
  };
  const faults = [
    ...sentence("leaked", "show", " that WordPress keeps from visitors"),
    ...sentence("lost", "lose", ""),
  ];
  if (faults.length) return faults.join(" ");
  return report.complete ? "Nothing would be lost." : "The audit did not finish, so there is no verdict.";
}
