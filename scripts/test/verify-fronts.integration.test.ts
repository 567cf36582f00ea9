import { execFile } from "node:child_process";
import { join } from "node:path";
import { startWordPress } from "@blogzone/testing/wordpress";
import { startZone } from "@blogzone/testing/zone";
import { expect, onTestFinished, test } from "vitest";
import { layout } from "../src/site/layout";
import { freePort } from "../src/site/ports";
import { FRONTS } from "./fronts";
import { ask } from "./http";

test.each(Object.keys(FRONTS))(
  "verify.sh passes through %s, in front of both built apps",
  async (kind) => {
    const port = await freePort();
    const wordpress = await startWordPress();
    onTestFinished(() => wordpress.close());
    const zone = await startZone({
      WP_BASE_URL: wordpress.url,
      PUBLIC_SITE_URL: `http://127.0.0.1:${port}`,
      BLOG_SECRET: "a secret that is long enough for the zone",
    });
    onTestFinished(() => zone.stop());
    const front = await FRONTS[kind]({ vercelJson: layout.vercelJson, root: layout.spa.output, zone: zone.url, port });
    onTestFinished(front.close);

    const { code, report } = await new Promise((resolve) => {
      execFile("bash", [join(layout.root, "scripts/verify.sh"), front.url], (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, report: stdout + stderr }),
      );
    });
    expect(code, report).toBe(0);

    // Whatever was asked before, a reader gets HTML.
    await ask(front.url, "/blog", { headers: { rsc: "1" } });
    const { headers } = await ask(front.url, "/blog");
    expect(headers["content-type"]).toMatch(/^text\/html/);
    expect(headers["x-cache"]).toBe(kind === "nginx" ? "HIT" : undefined);
  },
  120_000,
);
