import { expect, test } from "vitest";
import { PREFILL_PATH } from "../prefill/route";
import { finish, SITE, simulate } from "./support/simulated";

test("without CRON_SECRET, strangers get no more work out of the cron's route than twice a day", async () => {
  const blog = await simulate({ host: () => new Response("", { status: 500 }) });
  const isRefused = async () =>
    (await finish(blog.engine.scheduledPrefill(new Request(SITE + PREFILL_PATH)))).status === 429;
  const refusals = [];
  for (const hours of [0, 11, 2]) {
    await blog.wait(hours * 60 * 60);
    refusals.push(await isRefused());
  }
  expect(refusals).toEqual([false, true, false]);
}, 60_000);
