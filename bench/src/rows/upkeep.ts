// What it costs WordPress, and readers, to keep a self-hosted zone whole. All on the fake clock.
import type { Bench } from "../bench";
import { simulate } from "../simulation";
import { figure, type Result, withOrWithout } from "../table";

const optionsFor = async (bench: Bench, plugin: boolean) => ({
  posts: bench.posts,
  plugin,
  dataDir: await bench.tempDir(),
});

export async function fill(bench: Bench): Promise<Result[]> {
  const results: Result[] = [];
  for (const plugin of [false, true]) {
    const { requests } = await simulate("fill", await optionsFor(bench, plugin));
    results.push({
      measure: `The first fill, ${withOrWithout(plugin)}`,
      measured: `${figure(bench.posts)} posts`,
      value: requests,
      unit: "requests",
      target: plugin ? undefined : { atMost: 150 },
    });
  }
  return results;
}

export async function edit(bench: Bench): Promise<Result[]> {
  const { edited, quiet, minutes } = await simulate("edit", await optionsFor(bench, true));
  return [
    {
      measure: "One edit, with the plugin, polls aside",
      measured: `${figure(edited)} in its ${minutes} minutes, and ${figure(quiet)} in as many quiet ones`,
      value: edited - quiet,
      unit: "requests",
      target: { atMost: 10 },
    },
  ];
}

export async function waiting(bench: Bench): Promise<Result[]> {
  const results: Result[] = [];
  for (const plugin of [false, true]) {
    // A day of sweeps is slow to simulate on a larger site.
    const options = { ...(await optionsFor(bench, plugin)), posts: 60 };
    const idle = await simulate("idleDay", options);
    const restarted = await simulate("restart", options, idle.endedAt + 5000);
    const row = (when: string, { waited, of, requests }: typeof restarted, period: string): Result => ({
      measure: `Readers who wait for WordPress after ${when}, ${withOrWithout(plugin)}`,
      measured: `of ${of}, on ${options.posts} posts; ${figure(requests)} requests in ${period}`,
      value: waited,
      unit: "",
      target: { atMost: 0 },
    });
    results.push(row("an idle day", idle, "that day"), row("a restart", restarted, "the first minute"));
  }
  return results;
}
