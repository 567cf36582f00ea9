import { setTimeout as sleep } from "node:timers/promises";
import { signIn } from "@blogzone/testing/admin";
import { startSite } from "@blogzone/testing/site";
import { type Bench, median, secondsFor } from "../bench";
import { articleEnv } from "../blog";
import { figure, type Result } from "../table";

/** PHP's workers are slow until each has compiled WordPress. */
const WARM_UP_SAVES = 5;

async function untilShown(url: string, text: string): Promise<void> {
  const deadline = Date.now() + 60_000;
  while (!(await (await fetch(url)).text()).includes(`>${text}</h1>`)) {
    if (Date.now() > deadline) throw new Error(`${url} did not show a saved change within a minute.`);
    await sleep(25);
  }
}

/** The real plugin in the embedded WordPress, from the start of a save until the main domain shows it. */
export async function publish(bench: Bench): Promise<Result[]> {
  const site = await startSite();
  bench.defer(site.stop);
  const [, address, username = "", password = ""] =
    /Admin: (\S+)\s+user: (\S+)\s+password: (\S+)/.exec(site.output()) ?? [];
  if (!address) throw new Error("The site did not print the admin's login.");
  const url = new URL(address).origin;
  const admin = await signIn({ url, username, password });
  const { ARTICLE_SLUG: slug, ARTICLE_HTML: content } = articleEnv(url);
  const post = await admin.rest("POST", "wp/v2/posts", { title: "Unedited", slug, content, status: "publish" });
  const page = `${site.url}/blog/${slug}`;
  await untilShown(page, "Unedited");

  const times: number[] = [];
  for (let save = 0; save < WARM_UP_SAVES + bench.rounds * 2; save++) {
    // An editor does not save again while the last webhook is still refreshing the lists.
    await sleep(1000);
    const title = `Edit ${save}`;
    const edit = () => Promise.all([admin.rest("POST", `wp/v2/posts/${post.id}`, { title }), untilShown(page, title)]);
    times.push(await secondsFor(edit));
  }
  const timed = times.slice(WARM_UP_SAVES);
  return [
    {
      measure: "From Save in WordPress to the changed page, under `npm start`",
      measured: `median of ${timed.length}; the slowest took ${figure(Math.max(...timed))} s`,
      value: median(timed),
      unit: "s",
      target: { atMost: 2 },
    },
  ];
}
