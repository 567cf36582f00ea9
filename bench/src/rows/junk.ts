import type { Bench } from "../bench";
import { POST, startBlog } from "../blog";
import { read } from "../http";
import { output, residentMegabytes } from "../processes";
import { figure, type Result } from "../table";

const KINDS = ["/blog/junk-", "/blog?s=junk", "/blog/tag/junk-", "/blog/junk.php/", `${POST}?junk=`];
const STAGES = 4;

export async function junk(bench: Bench): Promise<Result[]> {
  const { zone } = await startBlog(bench);
  const total = bench.quick ? 200 : 10_000;
  const diskKilobytes = async () => Number.parseInt(await output("du", ["-sk", zone.dataDir]), 10);
  await read(zone.url + POST);
  const diskBefore = await diskKilobytes();

  async function ask(path: string): Promise<void> {
    const response = await fetch(zone.url + path);
    await response.arrayBuffer();
    if (response.status >= 500) throw new Error(`${path} answered ${response.status}.`);
  }
  const memory: number[] = [];
  for (let sent = KINDS.length; sent <= total; sent += KINDS.length) {
    await Promise.all(KINDS.map((kind) => ask(kind + sent)));
    if (sent % (total / STAGES) === 0) memory.push(await residentMegabytes(zone.pid));
  }

  const measure = `${figure(total)} junk URLs and searches`;
  return [
    {
      measure: `${measure}: the zone's memory`,
      measured: `${memory.map(figure).join(", ")} MB after each quarter`,
      value: Math.max(...memory),
      unit: "MB",
      target: { atMost: 400 },
    },
    { measure: `${measure}: disk`, measured: "growth", value: (await diskKilobytes()) - diskBefore, unit: "KB" },
  ];
}
