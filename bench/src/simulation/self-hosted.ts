// What a zone with a disk asks of WordPress, and who has to wait for it.
import { POST } from "../blog";
import { newestFirst } from "../sites";
import { DAY, HOUR, MINUTE, SECOND, sleep } from "./clock";
import { announce, askZone, LATENCY_MS, revise, startWorld, type WorldOptions } from "./world";

type Options = WorldOptions & { dataDir: string };
type World = Awaited<ReturnType<typeof startWorld>>;

const READERS = ["/blog", POST, "/blog/post-40", "/blog/category/craft", "/blog/feed.xml", "/blog/sitemap.xml"];
/** For the work after an edit to end in. Any poll or hourly sweep falls in each window as often. */
const WINDOW = HOUR;

const start = (options: Options) => startWorld(options, { BLOGZONE_DATA_DIR: options.dataDir });

async function read(path: string, expected = ""): Promise<void> {
  const response = await askZone(path);
  if (response.status !== 200) throw new Error(`${path} answered ${response.status}.`);
  if (!(await response.text()).includes(expected)) throw new Error(`${path} does not hold "${expected}".`);
}

async function requestsDuring(world: World, work: () => Promise<unknown>): Promise<number> {
  const before = world.requests;
  await work();
  return world.requests - before;
}

/** Gives the requests that it took. Health is asked only when the zone is quiet, so that its own can be left out. */
async function untilWhole(world: World): Promise<number> {
  await read("/robots.txt");
  let ofHealth = 0;
  for (const deadline = Date.now() + 6 * HOUR; Date.now() < deadline; ) {
    if (await requestsDuring(world, () => sleep(10 * SECOND))) continue;
    const before = world.requests;
    const { coverage } = await (await askZone("/blog/api/health")).json();
    if (coverage.state === "whole") return before - ofHealth;
    ofHealth += world.requests - before;
  }
  throw new Error("The zone was not whole after six hours.");
}

/** Real work takes no time on this clock, so a reader who took as long as a request has waited for one. */
async function readersWhoWait() {
  const waits = READERS.map(async (path) => {
    const started = Date.now();
    await read(path);
    return Date.now() - started >= LATENCY_MS;
  });
  return { waited: (await Promise.all(waits)).filter(Boolean).length, of: READERS.length };
}

export async function fill(options: Options) {
  return { requests: await untilWhole(await start(options)) };
}

export async function edit(options: Options) {
  const world = await start(options);
  await untilWhole(world);
  await sleep(WINDOW / 3);
  const quiet = await requestsDuring(world, () => sleep(WINDOW));
  const edited = await requestsDuring(world, async () => {
    const end = sleep(WINDOW);
    const [post] = newestFirst(world.site);
    if (!post) throw new Error("The site has no post.");
    const words = revise(world.site, post);
    await announce(world.site, post);
    await sleep(5 * SECOND);
    for (const path of [`/blog/${post.slug}`, "/blog", "/blog/feed.xml"]) await read(path, words);
    await end;
  });
  return { quiet, edited, minutes: WINDOW / MINUTE };
}

export async function idleDay(options: Options) {
  const world = await start(options);
  await untilWhole(world);
  await readersWhoWait();
  const requests = await requestsDuring(world, () => sleep(DAY + HOUR));
  return { ...(await readersWhoWait()), requests, endedAt: Date.now() };
}

/** On the data directory that another simulation has left. */
export async function restart(options: Options) {
  const world = await start(options);
  const readers = await readersWhoWait();
  await sleep(MINUTE);
  return { ...readers, requests: world.requests };
}
