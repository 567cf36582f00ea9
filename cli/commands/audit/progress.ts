// Progress goes to stderr, since stdout may be JSON.
import type { Progress } from "../../../engine";

const BAR_WIDTH = 24;
const CLEAR_LINE = "\u001b[2K";

interface Output {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** A bar on a terminal, and a line for each tenth in a log. */
export function showProgress(output: Output): { update: Progress; end(): void } {
  let last = "";
  const update: Progress = (step, done, total) => {
    const share = total ? Math.min(done / total, 1) : 0;
    const figures = [done, total ?? []]
      .flat()
      .map((figure) => figure.toLocaleString("en"))
      .join(" of ");
    if (output.isTTY) {
      const bar = total ? `${"█".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░")} ` : "";
      // The cursor goes back, so that a line which the engine logs takes the bar's place.
      output.write(`${CLEAR_LINE}${`${step} ${bar}${figures}`.slice(0, (output.columns || 80) - 1)}\r`);
      return;
    }
    const tenth = `${step} ${Math.floor(share * 10)}`;
    if (tenth !== last) output.write(total ? `${step}: ${figures}\n` : `${step}\n`);
    last = tenth;
  };
  return { update, end: () => void (output.isTTY && output.write(CLEAR_LINE)) };
}
