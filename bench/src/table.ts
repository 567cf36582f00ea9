export interface Result {
  measure: string;
  /** What was measured, in words and figures. */
  measured: string;
  /** The figure that the target is about. */
  value: number;
  unit: string;
  /** Absent for a figure that is shown only for comparison. */
  target?: { atLeast: number } | { atMost: number };
}

/** Three significant digits, but whole numbers in full. */
export const figure = (value: number): string =>
  value.toLocaleString("en-US", Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

export const withOrWithout = (plugin: boolean): string => `${plugin ? "with" : "without"} the plugin`;

function cells({ measure, measured, value, unit, target }: Result): string[] {
  const inUnit = (amount: number) => `${figure(amount)} ${unit}`.trim();
  if (!target) return [measure, measured, inUnit(value), "", ""];
  const [wording, limit, shortfall] =
    "atLeast" in target
      ? ["at least", target.atLeast, target.atLeast - value]
      : ["at most", target.atMost, value - target.atMost];
  const verdict = shortfall <= 0 ? "met" : `**missed** by ${inUnit(shortfall)}`;
  return [measure, measured, inUnit(value), `${wording} ${inUnit(limit)}`, verdict];
}

export function toMarkdown(results: Result[]): string {
  const head = ["Measure", "Measured", "Result", "Target", "Verdict"];
  return [head, head.map(() => "---"), ...results.map(cells)].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
