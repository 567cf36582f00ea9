// The built zone, as a process of the host that ZONE_HOST names, in front of a stand-in on a socket.
import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startWordPress } from "@blogzone/testing/wordpress";
import { HOST, type RunningZone, startZone } from "@blogzone/testing/zone";
import { Blog, fixtures, type Settings } from "./blog";
import { type Reply, type RequestOptions, send } from "./reply";

export * from "./blog";

/** For `expect.poll`, where another process has work to finish. */
export const PATIENTLY = { timeout: 40_000, interval: 100 };

/** A Cache-Control as readers get it: Vercel's CDN takes out what was meant for it. */
export const asReceived = (sent: string): string => (HOST === "vercel" ? sent.replace(/, s-maxage.*/, "") : sent);

export class BuiltBlog extends Blog {
  declare zone: RunningZone;
  readonly dataDir = mkdtempSync(join(tmpdir(), "blogzone-test-"));
  protected startWordPress = startWordPress;

  protected startZone(env: Settings): Promise<RunningZone> {
    return startZone({ BLOGZONE_DATA_DIR: this.dataDir, ...env });
  }

  send(path: string, options?: RequestOptions): Promise<Reply> {
    return send(this.zone.url, path, options);
  }

  override async close(): Promise<void> {
    await super.close();
    await rm(this.dataDir, { recursive: true, force: true });
  }
}

export const { sharedBlog, test } = fixtures(BuiltBlog);
