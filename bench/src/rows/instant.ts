// From a click in the app to the post's first paint, with the service worker active.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { startSite } from "@blogzone/testing/site";
import { startWordPress } from "@blogzone/testing/wordpress";
import { type Browser, chromium } from "@playwright/test";
import { freePort } from "../../../cli/local/ports";
import { programPath } from "../../../testing/src/stages/programs";
import { type Bench, interleave } from "../bench";
import { POST } from "../blog";
import { read } from "../http";
import { figure, type Result } from "../table";

/** Lighthouse's slow 4G. */
const ROUND_TRIP_MS = 150;
const BYTES_PER_MS = 1_600 / 8;
const PACKET_BYTES = 4096;
const HOVER_MS = 500;

/** The browser's own throttling would miss what the worker fetches. All replies share the one link. */
async function throttle(bench: Bench, origin: string) {
  const link = { url: `http://127.0.0.1:${await freePort()}`, isSlow: false, open: 0 };
  let freeAt = 0;
  const server = createServer(async (incoming, outgoing) => {
    link.open++;
    const roundTrip = sleep(link.isSlow ? ROUND_TRIP_MS : 0);
    const options = { method: incoming.method, headers: { ...incoming.headers, "accept-encoding": "identity" } };
    const [reply] = await once(request(origin + incoming.url, options).end(), "response");
    const isText = reply.statusCode === 200 && /text|javascript|json/.test(reply.headers["content-type"]);
    const whole = Buffer.concat(await reply.toArray());
    const body = isText ? gzipSync(whole) : whole;
    const { "transfer-encoding": _, ...headers } = reply.headers;
    await roundTrip;
    outgoing.writeHead(reply.statusCode, {
      ...headers,
      "content-length": body.length,
      ...(isText && { "content-encoding": "gzip" }),
    });
    for (let at = 0; at < body.length; at += PACKET_BYTES) {
      const packet = body.subarray(at, at + PACKET_BYTES);
      freeAt = Math.max(freeAt, performance.now()) + (link.isSlow ? packet.length / BYTES_PER_MS : 0);
      await sleep(Math.max(0, freeAt - performance.now()));
      outgoing.write(packet);
    }
    outgoing.end();
    link.open--;
  });
  await once(server.listen(Number(new URL(link.url).port), "127.0.0.1"), "listening");
  bench.defer(() => server.close().closeAllConnections());
  return link;
}

const FIRST_PAINT = `new Promise((resolve) => new PerformanceObserver((list) => {
  for (const { startTime } of list.getEntriesByName("first-contentful-paint")) resolve(startTime);
}).observe({ type: "paint", buffered: true }))`;

/** Each visit is a new visitor's. For a plain link, the page's listeners are kept from the pointer. */
async function visit(browser: Browser, link: Awaited<ReturnType<typeof throttle>>, isPlain: boolean): Promise<number> {
  const page = await browser.newPage();
  if (isPlain) {
    await page.addInitScript(`for (const name of ["mouseover", "focusin", "pointerdown"])
      addEventListener(name, (event) => event.stopImmediatePropagation(), true)`);
  }
  link.isSlow = false;
  await page.goto(link.url);
  while (!(await page.evaluate('navigator.serviceWorker.controller?.state === "activated"'))) await sleep(100);
  const post = page.locator(`a[href="${POST}"]`);
  await post.scrollIntoViewIfNeeded();
  do await sleep(HOVER_MS);
  while (link.open > 0);

  link.isSlow = true;
  await post.hover();
  await sleep(HOVER_MS);
  await page.mouse.down();
  await page.mouse.up();
  // Nothing is asked of the page while it loads, since that takes the processor from it.
  await sleep(3 * HOVER_MS);
  await page.waitForURL(link.url + POST, { waitUntil: "commit" });
  const milliseconds = Number(await page.evaluate(FIRST_PAINT));
  await page.close();
  return milliseconds;
}

export async function instant(bench: Bench): Promise<Result[]> {
  const wordpress = await startWordPress();
  bench.defer(wordpress.close);
  const site = await startSite({ WP_BASE_URL: wordpress.url });
  bench.defer(site.stop);
  await read(site.url + POST, "</html>");
  const link = await throttle(bench, site.url);
  const browser = await chromium.launch({ executablePath: programPath("chromium") });
  bench.defer(() => browser.close());
  const { plain, hovered } = await interleave(bench.rounds * 3, {
    plain: () => visit(browser, link, true),
    hovered: () => visit(browser, link, false),
  });
  return [
    {
      measure: "First paint of a post on slow 4G, after half a second's hover in the app, against a plain link",
      measured: `${figure(hovered)} against ${figure(plain)} ms`,
      value: plain / hovered,
      unit: "× as soon",
      target: { atLeast: 3 },
    },
  ];
}
