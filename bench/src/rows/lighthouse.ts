import { startSite } from "@blogzone/testing/site";
import { startWordPress } from "@blogzone/testing/wordpress";
import { programPath } from "../../../testing/src/stages/programs";
import { type Bench, median } from "../bench";
import { POST } from "../blog";
import { output } from "../processes";
import type { Result } from "../table";

/** Fetched when this row first runs, so that no install pays for it. */
const LIGHTHOUSE = "lighthouse@12.8.2";
const OTHER_CATEGORIES = ["accessibility", "best-practices", "seo"];

interface Report {
  runtimeError?: { message: string };
  categories: Record<string, { score: number }>;
  audits: Record<string, { numericValue: number }>;
}

/** Lighthouse's defaults are a mid-range phone on slow 4G. */
export async function audit(url: string): Promise<Report> {
  const chrome = [
    "--headless",
    "--disable-background-networking",
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const options = ["--output=json", "--quiet", "--no-enable-error-reporting", `--chrome-flags=${chrome.join(" ")}`];
  const env = { CHROME_PATH: programPath("chromium") };
  const report: Report = JSON.parse(await output("pnpm", ["--silent", "dlx", LIGHTHOUSE, url, ...options], { env }));
  if (report.runtimeError) throw new Error(`Lighthouse could not load ${url}: ${report.runtimeError.message}`);
  return report;
}

export function summarise(page: string, reports: Report[]): Result[] {
  const scores = (category: string) =>
    reports.map(({ categories }) => Math.round((categories[category]?.score ?? 0) * 100));
  const audits = (name: string) => reports.map((report) => report.audits[name]?.numericValue ?? Number.NaN);
  const milliseconds = (name: string) => `${Math.round(median(audits(name)))} ms`;
  const others = OTHER_CATEGORIES.map((category) => Math.min(...scores(category)));
  return [
    {
      measure: `Lighthouse, ${page}: performance`,
      measured: `LCP ${milliseconds("largest-contentful-paint")}, TBT ${milliseconds("total-blocking-time")}`,
      value: median(scores("performance")),
      unit: "",
      target: { atLeast: 95 },
    },
    {
      measure: `Lighthouse, ${page}: accessibility, best practices, SEO`,
      measured: others.join(", "),
      value: Math.min(...others),
      unit: "",
      target: { atLeast: 100 },
    },
    {
      measure: `Lighthouse, ${page}: CLS`,
      measured: `worst of ${reports.length}`,
      value: Math.max(...audits("cumulative-layout-shift")),
      unit: "",
      target: { atMost: 0 },
    },
  ];
}

export async function lighthouse(bench: Bench): Promise<Result[]> {
  const wordpress = await startWordPress();
  bench.defer(wordpress.close);
  const site = await startSite({ WP_BASE_URL: wordpress.url });
  bench.defer(site.stop);
  const [index, post]: [Report[], Report[]] = [[], []];
  for (let round = 0; round < bench.rounds; round++) {
    index.push(await audit(`${site.url}/blog`));
    post.push(await audit(site.url + POST));
  }
  return [...summarise("index", index), ...summarise("post", post)];
}
