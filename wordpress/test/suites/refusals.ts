import { expect, test } from "vitest";

const OK = [200, { ok: true }];
const SITE_CHANGE = { type: "site" };
const gone = (id) => ({ type: "post", id, public: false, hasPassword: false });

/** What happens to changes that a zone will never take as they are. */
export function refusals(site) {
  /** Sends rows of the queue, given as they are stored. Resolves to the changes that the zone accepted. */
  async function send(rows, refusal) {
    await site.settle();
    const accepted = [];
    site.recorder.reply = () => {
      const { changes } = site.recorder.webhooks.at(-1);
      const status = refusal(changes);
      if (!status) accepted.push(...changes);
      return status ? [status, { error: "Refused." }] : OK;
    };
    const texts = Buffer.from(JSON.stringify(rows)).toString("base64");
    await site.php(`foreach (json_decode(base64_decode('${texts}')) as $text) {
        $wpdb->insert('wp_blogzone_queue', ['change_json' => $text]);
      }
      Blogzone\\Sender::send_queue();`);
    return accepted;
  }
  const rowsOf = (...changes) => changes.map((change) => JSON.stringify(change));
  const waiting = () => site.php("return array_values(Blogzone\\Queue::next_batch());");

  test("rows that release 1 stored are sent as they are, and a damaged one refreshes everything", async () => {
    const row = `{"type":"post","id":7,"kind":"post","public":false,"hasPassword":false,"slugs":["a"],"categories":[1],"tags":[],"authors":[1],"adjacent":[]}`;
    expect(await send([row, '{"type":"po', "5"], () => 0)).toEqual([JSON.parse(row), SITE_CHANGE]);
  });

  test("a refused batch still says that a post is restricted, and that changes were missed", async () => {
    const rows = rowsOf({ type: "post", id: 3, public: true, restricted: true }, { type: "site", missed: true });
    expect(await send(rows, (changes) => (changes.length > 1 ? 413 : 0))).toEqual([
      { type: "site", missed: true },
      { type: "post", id: 3, public: true, hasPassword: true },
    ]);
  });

  test("a zone that knows neither a type nor a kind still gets every withdrawal", async () => {
    const locked = { type: "post", id: 3, public: true, hasPassword: true };
    const rows = rowsOf(
      { type: "hologram" },
      { ...gone(1), kind: "release" },
      { type: "embedded", id: 2, public: false },
      locked,
      { type: "post", id: 4, public: true },
    );
    const isKnown = ({ type, kind = "post" }) => ["post", "site"].includes(type) && kind === "post";
    expect(await send(rows, (changes) => (changes.every(isKnown) ? 0 : 400))).toEqual([
      SITE_CHANGE,
      gone(1),
      gone(2),
      locked,
    ]);
    expect(await waiting()).toEqual([]);
  });

  test("behind a small limit on bodies, withdrawals arrive in parts", async () => {
    const picture = (...urls) => ({ type: "media", id: 9, deleted: true, urls });
    const rows = rowsOf({ ...gone(1), slugs: ["x".repeat(250_000)] }, gone(2), gone(3), picture("a", "b"));
    const accepted = await send(rows, (changes) => (JSON.stringify(changes).length > 130 ? 413 : 0));
    expect(accepted.filter(({ type }) => type !== "site")).toEqual([
      gone(1),
      gone(2),
      gone(3),
      picture("a"),
      picture("b"),
    ]);
    expect(await waiting()).toEqual([]);
  });

  test("a withdrawal that is refused even alone is kept, and holds up no other", async () => {
    const accepted = await send(rowsOf(gone(1), gone(2)), (changes) => (changes.some(({ id }) => id === 1) ? 400 : 0));
    expect(accepted).toContainEqual(gone(2));
    expect(await waiting()).toContainEqual(gone(1));
    site.recorder.reset();
    await site.php("Blogzone\\Sender::send_queue();");
    await site.settle();
    expect(site.recorder.webhooks.flatMap(({ changes }) => changes)).toEqual([gone(1)]);
  });
}
