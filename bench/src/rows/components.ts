// A post in an Ant Design header: how it loads on a phone, and how soon it shows a save in development.
import { join } from "node:path";
import { startWordPress } from "@blogzone/testing/wordpress";
import { startGateway } from "../../../cli/local/gateway/gateway";
import { launchChromium, startAppDev, startAppZone } from "../../../e2e/app-zone";
import { ANT_DESIGN_APP, WITH_PLUGIN } from "../../../e2e/styled-app";
import { type Bench, median, ROOT, secondsFor } from "../bench";
import { POST } from "../blog";
import { figure, type Result } from "../table";
import { audit, summarise } from "./lighthouse";

const SAVES_A_ROUND = 3;

async function wordpressFor(bench: Bench): Promise<Record<string, string>> {
  const wordpress = await startWordPress();
  bench.defer(wordpress.close);
  return { WP_BASE_URL: wordpress.url };
}

export async function antDesign(bench: Bench): Promise<Result[]> {
  const zone = await startAppZone(ANT_DESIGN_APP, await wordpressFor(bench));
  bench.defer(zone.stop);
  // It compresses, as a host does.
  const spa = { root: await bench.tempDir() };
  const gateway = await startGateway({ vercelJson: join(ROOT, "vercel.json"), spa, zone: zone.url });
  bench.defer(gateway.close);
  const reports = [];
  for (let round = 0; round < bench.rounds; round++) reports.push(await audit(gateway.url + POST));
  // The other categories judge the header's author.
  return summarise("post in an Ant Design header", reports).filter(({ measure }) => !measure.includes("SEO"));
}

export async function save(bench: Bench): Promise<Result[]> {
  const app = await startAppDev({ ...ANT_DESIGN_APP, ...WITH_PLUGIN }, await wordpressFor(bench));
  bench.defer(app.stop);
  const browser = await launchChromium();
  bench.defer(() => browser.close());
  const [inApp, onPost] = [await browser.newPage(), await browser.newPage()];
  await inApp.goto(app.url, { timeout: 0 });
  await onPost.goto(app.url + POST, { timeout: 0 });
  const times: number[][] = [];
  for (let count = 0; count < bench.rounds * SAVES_A_ROUND; count++) {
    await onPost.locator('[data-bz-state="live"]').waitFor({ state: "attached", timeout: 120_000 });
    const name = `Acme ${count}`;
    // The post counts once the server has rendered it anew, though React's refresh shows a live component sooner.
    const reloaded = onPost.waitForEvent("framenavigated").then(() => onPost.getByText(name).waitFor());
    const shown = [inApp.getByText(name).waitFor(), reloaded].map((done) => secondsFor(() => done));
    app.save("src/header.tsx", ANT_DESIGN_APP["src/header.tsx"].replace("Acme", name));
    times.push(await Promise.all(shown));
  }
  const [ofApp = 0, ofPost = 0] = [0, 1].map((at) => median(times.map((pair) => pair[at] ?? 0)));
  return [
    {
      measure: "A saved component shows on a post, after it shows in the app",
      measured: `${figure(ofApp)} s in the app, ${figure(ofPost)} s on the post`,
      value: ofPost - ofApp,
      unit: "s",
      target: { atMost: 1 },
    },
  ];
}
