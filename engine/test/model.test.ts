// Random histories of edits, withdrawals, slow renders, restarts and faults, played on the whole engine.
// No reply may hold what an accepted webhook withdrew, and no whole page may give way to a lesser one.
import { Site } from "@blogzone/testing/wordpress";
import fc from "fast-check";
import { expect, test } from "vitest";
import { save } from "./support/changes";
import { finish, PLUGIN, simulate, sleep } from "./support/simulated";

const SLUGS = ["first", "second"];
/** What can be withdrawn from a page that stays, and that page. */
const PARTS = { comment: "second", picture: "second", pattern: "offer" };
const PATTERN = 900;
const OTHERS = ["/blog/digest", "/blog/digest.md", "/blog/roundup", "/blog/offer", "/blog", "/blog/feed.xml"];
const REMARK = "A lasting remark";
const EPISODES = 10;
const WITHDRAWN_WITHIN_MS = 5000;

const of = fc.constantFrom;
const [at, post] = [fc.nat(1), of(...SLUGS)];
/** In one episode out of `n`. */
const oneIn = (n: number, step: fc.Arbitrary<object>) =>
  fc.tuple(fc.nat(n - 1), step).map(([roll, each]) => (roll ? [] : [each]));

/** An episode starts well, and has faults before and after a change, since that is where the trouble is. */
function histories(storageFault: fc.Arbitrary<string>) {
  const storage = fc.record({ do: of("storage"), at, fault: storageFault });
  const wordpress = fc.record({ do: of("wordpress"), fault: of("down", "down", "sides", "empty") });
  const wait = fc.record({ do: of("wait"), seconds: of(6, 70, 70, 320) });
  const restart = fc.record({ do: of("restart"), at });
  const change = fc.oneof(
    { weight: 3, arbitrary: fc.record({ do: of("trash", "trash", "lock", "edit"), at, post }) },
    { weight: 1, arbitrary: fc.record({ do: of("remove"), at, part: of(...Object.keys(PARTS)) }) },
  );
  const faults = (...steps: fc.Arbitrary<object[]>[]) =>
    fc.tuple(...steps).chain((each) => fc.shuffledSubarray(each.flat(), { minLength: each.flat().length }));
  const before = faults(oneIn(2, storage), oneIn(6, wordpress), oneIn(8, restart));
  const after = faults(oneIn(3, storage), oneIn(2, wordpress), oneIn(2, wait), oneIn(4, restart));
  const episode = fc
    .tuple(before, fc.boolean(), change, after, faults(oneIn(2, wordpress), oneIn(3, wait)))
    .map(([first, isOvertaking, made, then, last]) => [
      { do: "recover" },
      ...first,
      ...(isOvertaking ? [{ ...made, do: "slow read", at: 1 - made.at }] : []),
      ...[made, ...then, { do: "read" }, ...last, { do: "read" }],
    ]);
  return fc.noBias(fc.array(episode, { minLength: EPISODES, maxLength: EPISODES })).map((episodes) => episodes.flat());
}

const TRASH = { do: "trash", at: 0, post: "first" };
const DOWN = { do: "wordpress", fault: "down" };
const CUT_OFF = { do: "storage", at: 1, fault: "cut off" };
const LONG_WAIT = { do: "wait", seconds: 70 };
const RESTART = { do: "restart" };
/** Orders that a guard exists for, and that chance may not find. */
const RARE = {
  redis: [
    [CUT_OFF, TRASH, DOWN, { do: "wait", seconds: 6 }],
    [CUT_OFF, TRASH, DOWN, LONG_WAIT, { do: "wait", seconds: 6 }],
    [TRASH, DOWN, { do: "storage", fault: "evicted" }, RESTART, { do: "wait", seconds: 6 }],
    [TRASH, DOWN, { do: "storage", fault: "rolled back" }, RESTART, { ...RESTART, at: 1 }],
    [{ do: "storage", fault: "blank" }, TRASH, DOWN, RESTART],
    // A late reader joins a reading that began before the withdrawal.
    [CUT_OFF, LONG_WAIT, { ...TRASH, do: "slow read", at: 1 }, TRASH, { do: "wait", seconds: 5 }],
  ],
  disk: [
    [TRASH, { do: "read" }, DOWN],
    [{ ...DOWN, fault: "empty" }, LONG_WAIT, { do: "read" }, { do: "recover" }, DOWN],
    [{ ...TRASH, do: "lock" }, DOWN],
    [{ ...TRASH, do: "slow read" }, RESTART],
    [{ ...TRASH, do: "slow edit" }, TRASH, DOWN, { do: "wait", seconds: 6 }],
    [{ do: "wordpress", fault: "sides" }, TRASH],
    [TRASH, ...Object.keys(PARTS).map((part) => ({ do: "remove", part })), DOWN],
    [{ do: "storage", fault: "filling" }, TRASH, { do: "wait", seconds: 6 }, DOWN, RESTART],
    [{ do: "wordpress", fault: "sides" }, { do: "wait", seconds: 320 }, { do: "read" }, DOWN],
    [{ do: "storage", fault: "read-only" }, TRASH, DOWN, RESTART],
  ],
};

class Model {
  readonly site = new Site({ yoast: false });
  readonly digest = this.site.addPost({ title: "Digest", excerpt: "What is new." });
  readonly roundup = this.site.addPage({ title: "Roundup", excerpt: "What to read." });
  readonly offer = this.site.addPage({ title: "Offer", excerpt: "What it costs." });
  wordpress: "up" | "down" | "sides" | "empty" = "up";
  isSlow = false;
  zones = [];
  /** Each text that a post or part has had since it was last withdrawn. */
  readonly #shown = new Map<string, string[]>([...SLUGS, ...Object.keys(PARTS)].map((name) => [name, []]));
  readonly #withdrawn: { text: string; at: number }[] = [];
  /** Changes that were refused, which the plugin would send again. */
  #queue: { change: unknown; texts: string[] }[] = [];
  #slowReads: Promise<void>[] = [];
  /** Pages that were served whole, while nothing has happened for which a copy may be dropped. */
  readonly #whole = new Set<string>();
  #mayDropCopies = false;
  #hasLostLog = false;
  #version = 0;
  #backup = [];
  world: Awaited<ReturnType<typeof simulate>>;

  constructor() {
    for (const slug of SLUGS) this.site.addComment({ post: this.site.addPost({ title: slug }).id, content: REMARK });
  }

  readonly host = async (request: Request, wordpress) => {
    const isSide = /\/(comments|media|users|categories|tags)\?/.test(
      decodeURIComponent(request.url).replace(/_fields=[^&]*/, ""),
    );
    if (this.wordpress === "down" || (this.wordpress === "sides" && isSide)) return new Response("", { status: 500 });
    if (this.wordpress === "empty" && /\/(posts|pages)\?/.test(request.url)) return Response.json([]);
    const { isSlow } = this;
    const reply = await wordpress(request);
    if (isSlow) await sleep(5500);
    const embeds = `"blogzone_embeds":{"posts":[${PATTERN}],"media":[],"sources":[]}`;
    return new Response((await reply.text()).replaceAll('"slug":"offer"', `$&,${embeds}`), reply);
  };

  /** As WordPress renders a Latest Posts block, and a plugin its own list. No change names the posts that hold them. */
  #renderLists() {
    const open = SLUGS.map((slug) => this.site.post(slug)).filter(
      (each) => each.status === "publish" && !each.password,
    );
    const items = open.map(({ slug, excerpt }) => `<li><a href="{{home}}/${slug}/">${slug}</a> ${excerpt}</li>`);
    this.digest.content = `<p>Lately:</p><ul class="wp-block-latest-posts">${items.join("")}</ul>`;
    this.roundup.content = `<ul>${items.join("")}</ul>`;
  }

  #change(zone, slug: string, fields: object, texts?: string[]) {
    const record = this.site.post(slug);
    const change = { ...save(this.site, record, fields), hasPassword: record.password !== "" };
    this.#renderLists();
    return this.#send(zone, change, texts);
  }

  #send(zone, change: unknown, texts: string[] = []) {
    this.#queue.push({ change, texts });
    return this.#deliver(zone);
  }

  async #deliver(zone) {
    if ((await zone.notify(...this.#queue.map(({ change }) => change))).status !== 200) return;
    for (const text of this.#queue.flatMap(({ texts }) => texts)) this.#withdrawn.push({ text, at: Date.now() });
    this.#queue = [];
  }

  #newText(name: string) {
    const text = `text${++this.#version}of${name}`;
    this.#shown.get(name).push(text);
    return text;
  }

  #add(zone, part: string) {
    const [text, post] = [this.#newText(part), this.site.post(PARTS[part])];
    if (part === "comment") this.site.addComment({ post: post.id, content: text });
    else if (part === "picture") post.image = this.site.addMedia({ slug: text, alt: text }).id;
    else post.content = `<p>${text}</p>`;
    return this.#change(zone, post.slug, {});
  }

  #remove(zone, part: string) {
    const [texts, post] = [this.#shown.get(part).splice(0), this.site.post(PARTS[part])];
    if (part === "comment")
      return this.#send(zone, { type: "comment", post: post.id, removed: this.site.comments.pop().id }, texts);
    if (part === "picture")
      return this.#send(zone, { type: "media", id: this.site.media.pop().id, deleted: true }, texts);
    post.content = "<p>Ask us.</p>";
    // The zone cannot find a pattern in a text, so that copy goes.
    this.#whole.delete("/blog/offer");
    return this.#send(zone, { type: "embedded", id: PATTERN, public: false }, texts);
  }

  #publish(zone, slug: string) {
    const text = this.#newText(slug);
    return this.#change(zone, slug, { status: "publish", password: "", content: `<p>${text}</p>`, excerpt: text });
  }

  async #check(zone, path: string) {
    const askedAt = Date.now();
    const reply = await zone.send(path);
    // A replica that hears nothing has a few seconds.
    const hears = zone.state.reachesRedis && !this.#hasLostLog;
    const gone = this.#withdrawn.filter(({ at }) => hears || askedAt >= at + WITHDRAWN_WITHIN_MS);
    for (const { text } of gone) expect(reply.text.includes(text), `${path} holds ${text}`).toBe(false);
    if (this.#shown.get(path.slice("/blog/".length))?.length) expect(reply.status, path).not.toBe(404);
    const isWhole = reply.status === 200 && (OTHERS.includes(path) || reply.text.includes(REMARK));
    if (this.#whole.has(path) && !this.#mayDropCopies) expect(isWhole, `${path} is whole (${reply.status})`).toBe(true);
    return isWhole;
  }

  async #read(zone) {
    const paths = [...SLUGS.map((slug) => `/blog/${slug}`), ...OTHERS];
    const areWhole = await finish(Promise.all(paths.map((path) => this.#check(zone, path))));
    const isWithdrawn = (path: string) => this.#shown.get(path.slice("/blog/".length))?.length === 0;
    for (const [index, path] of paths.entries()) if (areWhole[index] && !isWithdrawn(path)) this.#whole.add(path);
  }

  async #recover() {
    await this.settle();
    this.wordpress = "up";
    this.world.disk.fault = "none";
    this.world.redis.isBlank = false;
    for (const { state } of this.zones) state.reachesRedis = true;
    // A store that has lost the catalogue is given a few seconds to find it.
    for (const seconds of [15, 15, 15]) {
      await this.world.wait(seconds);
      for (const zone of this.zones) await zone.get("/blog/api/posts");
    }
    for (const slug of SLUGS) if (!this.#shown.get(slug).length) await this.#publish(this.zones[0], slug);
    for (const part in PARTS) if (!this.#shown.get(part).length) await this.#add(this.zones[0], part);
    if (this.#queue.length) await this.#deliver(this.zones[0]);
    expect(this.#queue, "changes that are still refused").toEqual([]);
    this.#whole.clear();
    this.#mayDropCopies = this.#hasLostLog = false;
    for (const zone of this.zones) await this.#read(zone);
    await this.world.wait(2);
    this.#backup = [...this.world.redis.items];
  }

  async #breakStorage(zone, fault: string) {
    const { redis } = this.world;
    this.#mayDropCopies = true;
    this.#hasLostLog ||= ["evicted", "blank", "rolled back"].includes(fault);
    if (fault === "cut off") zone.state.reachesRedis = false;
    else if (fault === "down") for (const { state } of this.zones) state.reachesRedis = false;
    else if (fault === "evicted")
      for (const key of this.world.redis.items.keys())
        /:catalogue(:head)?$/.test(key) && this.world.redis.items.delete(key);
    else if (fault === "blank") redis.isBlank = true;
    else if (fault === "rolled back" && this.zones.every(({ state }) => state.reachesRedis) && !redis.isBlank) {
      redis.items.clear();
      for (const [key, item] of this.#backup) redis.items.set(key, item);
      // A replica that is still running writes again what it knows, once it is asked for something.
      for (const each of this.zones) await each.get("/blog/api/registry");
      await this.world.wait(2);
    } else if (fault !== "rolled back") this.world.disk.fault = fault;
  }

  async settle() {
    await finish(Promise.all(this.#slowReads.splice(0)));
  }

  async play(step) {
    const index = (step.at ?? 0) % this.zones.length;
    const zone = this.zones[index];
    switch (step.do) {
      case "recover":
        return this.#recover();
      case "read":
        for (const each of this.zones) await this.#read(each);
        return;
      case "edit":
        return this.#publish(zone, step.post);
      case "slow edit":
        this.isSlow = true;
        await this.#publish(zone, step.post);
        await this.world.wait(0.1);
        this.isSlow = false;
        return;
      case "trash":
      case "lock": {
        this.#whole.delete(`/blog/${step.post}`);
        const fields = step.do === "lock" ? { password: "key" } : { status: "trash" };
        return this.#change(zone, step.post, fields, this.#shown.get(step.post).splice(0));
      }
      case "remove":
        return this.#remove(zone, step.part);
      case "slow read": {
        const slug = step.post ?? PARTS[step.part];
        await zone.notify({ type: "comment", post: this.site.post(slug).id });
        this.isSlow = true;
        const read = this.#check(zone, `/blog/${slug}`);
        read.catch(() => {});
        this.#slowReads.push(read);
        await this.world.wait(0.1);
        this.isSlow = false;
        return;
      }
      case "wordpress":
        this.wordpress = step.fault;
        // The blog then shows nothing.
        this.#mayDropCopies ||= step.fault === "empty";
        return;
      case "storage":
        return this.#breakStorage(zone, step.fault);
      case "wait":
        await this.world.wait(step.seconds);
        return this.#queue.length && this.#deliver(this.zones.find(({ state }) => state.reachesRedis) ?? zone);
      case "restart": {
        await this.settle();
        zone.kill();
        this.zones[index] = await this.world.start();
        this.zones[index].state.reachesRedis = zone.state.reachesRedis;
      }
    }
  }
}

test.for([
  ["two replicas with Redis", "redis", of("down", "cut off", "cut off", "evicted", "blank", "rolled back")],
  ["one process with a disk", "disk", of("full", "filling", "read-only")],
])("%s never show what was withdrawn, nor a lesser page", { timeout: 600_000 }, async ([, kind, storageFault]) => {
  const env = kind === "redis" ? { REDIS_URL: "redis://redis.test" } : {};
  const run = async (history) => {
    const model = new Model();
    model.world = await simulate({ site: model.site, host: model.host, plugin: PLUGIN, env });
    model.zones = [model.world, ...(kind === "redis" ? [await model.world.start()] : [])];
    for (const step of history) await model.play(step);
    await model.settle();
  };
  const rare = RARE[kind].flatMap((steps) => [{ do: "recover" }, ...steps, { do: "read" }]);
  // For a longer search: MODEL_RUNS=50 pnpm exec vitest run model
  const numRuns = 1 + Number(process.env.MODEL_RUNS ?? 1);
  const options = { seed: 13, examples: [[rare]], numRuns, endOnFailure: true };
  await fc.assert(fc.asyncProperty(histories(storageFault), run), options);
});
