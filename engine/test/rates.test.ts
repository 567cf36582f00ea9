// Limits for each reader, counted across the processes that share a store.
import { expect, test, vi } from "vitest";
import { finish, SITE, simulate } from "./support/simulated";

vi.setConfig({ testTimeout: 60_000 });

async function replicas() {
  const blog = await simulate({ env: { REDIS_URL: "redis://redis.test" } });
  const { id } = blog.site.addPost({ title: "Locked", password: "right" });
  const zones = [blog, await blog.start(), await blog.start()];
  const post = async (turn: number, path: string, fields: object, reader = "198.51.100.1") => {
    const headers = { origin: SITE, "x-forwarded-for": reader };
    const body = new URLSearchParams({ ...fields });
    return (await zones[turn % zones.length].send(path, { method: "POST", headers, body })).status;
  };
  const guess = (turn: number, password: string, reader?: string) =>
    post(turn, "/blog/api/unlock", { post: id, password }, reader);
  return { blog, post, guess };
}

const count = (statuses: number[], status: number): number => statuses.filter((each) => each === status).length;
const atOnce = (length: number, send: (turn: number) => Promise<number>): Promise<number[]> =>
  finish(Promise.all(Array.from({ length }, (_, turn) => send(turn))));

test("a reader has ten wrong passwords in all, others keep theirs, and the count ends", async () => {
  const { blog, guess } = await replicas();
  const statuses = await atOnce(24, (turn) => guess(turn, `wrong ${turn}`));
  expect([count(statuses, 403), count(statuses, 429)]).toEqual([10, 14]);
  expect(await finish(guess(0, "right", "198.51.100.2"))).toBe(303);
  await blog.wait(601);
  expect(await finish(guess(1, "right"))).toBe(303);
});

test("a reader has five comments a minute in all", async () => {
  const { blog, post } = await replicas();
  const { id } = blog.site.addPost({ title: "Discussed" });
  const reader = { post: id, name: "A reader", email: "reader@example.com" };
  const statuses = await atOnce(9, (turn) => post(turn, "/blog/api/comments", { ...reader, comment: `Word ${turn}` }));
  expect(count(statuses, 429)).toBe(4);
});

test("right passwords are not counted", async () => {
  const { guess } = await replicas();
  for (let turn = 0; turn < 12; turn++) expect(await finish(guess(turn, "right"))).toBe(303);
});

test("without the shared store, a process still counts by itself", async () => {
  const { blog, guess } = await replicas();
  blog.state.reachesRedis = false;
  expect(count(await atOnce(12, (turn) => guess(0, `wrong ${turn}`)), 429)).toBe(2);
});

test.for([
  [{ "x-forwarded-for": "198.51.100.1" }, {}, "198.51.100.1", undefined],
  [{}, {}, "0.0.0.0", /X-Forwarded-For/],
  [{ "x-forwarded-for": "198.51.100.1, 10.0.0.5" }, {}, "10.0.0.5", /private address/],
  [
    { "x-forwarded-for": "203.0.113.9", "x-nf-client-connection-ip": "198.51.100.1" },
    {},
    "203.0.113.9",
    /BLOG_READER_HEADER=X-Nf-Client-Connection-Ip/,
  ],
  [
    { "x-forwarded-for": "203.0.113.9", "x-nf-client-connection-ip": "198.51.100.1" },
    { BLOG_READER_HEADER: "X-Nf-Client-Connection-Ip" },
    "198.51.100.1",
    undefined,
  ],
  [{ "x-forwarded-for": "203.0.113.9" }, { BLOG_READER_HEADER: "CF-Connecting-IP" }, "203.0.113.9", /does not come/],
])("with %o and %o, health takes the reader for %s", async ([headers, env, seenAs, doubt]) => {
  const blog = await simulate({ env });
  const { reader } = (await blog.get("/blog/api/health", { headers })).json;
  expect(reader).toEqual({ seenAs, doubt: doubt && expect.stringMatching(doubt) });
});
