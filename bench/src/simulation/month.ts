// A modest blog's readers and editors, from its first deployment on Vercel.
import type { PostRecord, Site } from "@blogzone/testing/wordpress";
import { crons } from "../../../blog/vercel.json";
import { addArticle, newestFirst, seededRandom } from "../sites";
import { DAY, HOUR, SECOND, sleep } from "./clock";
import { Vercel } from "./vercel";
import { announce, revise, startWorld, type WorldOptions } from "./world";

const VIEWS_A_DAY = 100_000 / 30;
const EDITS_A_DAY = 2;
/** The busiest hour has nine times the views of the quietest. */
const DAILY_SWING = 0.8;
/** Of a phone, and of a laptop. */
const SCREEN_WIDTHS = [800, 1200];

const random = seededRandom();

/** Zipf's law: the n-th is chosen in proportion to 1/n. */
const popular = <T>(ranked: T[]): T => ranked[Math.floor((ranked.length + 1) ** random()) - 1] as T;

function pathOfView(site: Site, posts: PostRecord[]): string {
  const kind = random();
  if (kind < 0.75) return `/blog/${popular(posts).slug}`;
  if (kind < 0.87) return "/blog";
  if (kind < 0.9) return "/blog/feed.xml";
  if (kind < 0.92) return `/blog/page/${popular([2, 3, 4, 5])}`;
  if (kind < 0.93) return `/blog?s=post+${Math.floor(random() * 1000)}`;
  const { categories, tags } = popular(posts);
  const [taxonomy, id] = kind < 0.97 || tags.length === 0 ? ["category", categories[0]] : ["tag", tags[0]];
  return `/blog/${taxonomy}/${site.terms.find((term) => term.id === id)?.slug}`;
}

const srcsets = new WeakMap<Buffer, string[][]>();

/** Every image of the page, in the narrowest size that fills the screen. */
function imagesOf(page: Buffer, screen: number): string[] {
  if (!srcsets.has(page)) {
    const found = [...String(page).matchAll(/<img [^>]*srcset="(\/_next\/image[^"]+)"/gi)];
    srcsets.set(
      page,
      found.map(([, srcset = ""]) => srcset.replaceAll("&amp;", "&").split(", ")),
    );
  }
  return (srcsets.get(page) ?? []).map((candidates) => {
    const chosen = candidates.find((one) => Number.parseInt(one.split(" ")[1] ?? "", 10) >= screen);
    return (chosen ?? candidates.at(-1) ?? "").replace(/ .*/, "");
  });
}

/** Gives the running totals at the end of each day. */
export async function month(options: WorldOptions & { days: number }) {
  const world = await startWorld(options, { VERCEL: "1", VERCEL_ENV: "production" });
  const { site } = world;
  const vercel = new Vercel();
  const seen = { views: 0, images: 0, calledForPage: 0, called: 0 };
  let posts = newestFirst(site);

  async function view(): Promise<void> {
    const screen = SCREEN_WIDTHS[seen.views++ % SCREEN_WIDTHS.length] as number;
    const page = await vercel.get(pathOfView(site, posts));
    const images = await Promise.all(imagesOf(page.body, screen).map((image) => vercel.get(image)));
    seen.images += images.length;
    if (page.hasCalled) seen.calledForPage++;
    if ([page, ...images].some(({ hasCalled }) => hasCalled)) seen.called++;
  }

  async function keepReading(): Promise<never> {
    for (;;) {
      await sleep((-Math.log(random()) * DAY) / (VIEWS_A_DAY * (1 + DAILY_SWING)));
      const share = (1 + DAILY_SWING * Math.sin((2 * Math.PI * Date.now()) / DAY)) / (1 + DAILY_SWING);
      if (random() < share) void view();
    }
  }

  /** Every third is a new post. */
  async function keepEditing(): Promise<never> {
    for (let count = 1; ; count++) {
      await sleep((count === 1 ? 0.5 : 1) * (DAY / EDITS_A_DAY));
      const old = popular(posts);
      const fields = { date: new Date().toISOString(), categories: old.categories, tags: old.tags };
      const post = count % 3 ? old : addArticle(site, `News ${count}`, fields);
      const words = revise(site, post);
      if (options.plugin) {
        await announce(site, post, vercel.call);
        await sleep(5 * SECOND);
        const { body } = await vercel.get(`/blog/${post.slug}`);
        if (!body.includes(words)) throw new Error("An edit had not passed the CDN after 5 s.");
      } else await sleep(60 * SECOND);
      posts = newestFirst(site);
    }
  }

  void keepReading();
  void keepEditing();
  const totals = [];
  for (let day = 0; day < options.days; day++) {
    const end = sleep(DAY);
    await sleep(3 * HOUR);
    for (const { path } of crons) await vercel.call(path);
    await end;
    totals.push({ ...seen, ...vercel.used, requests: world.requests });
  }
  if (seen.images < seen.views / 2) throw new Error("The simulation no longer finds the pages' images.");
  return totals;
}
