// An instance of the engine in front of a stand-in, both in this process and on the fake clock.
import { vi } from "vitest";
import { parseSettings } from "../../config/parse";
import type { Engine } from "../../create-engine";
import { Blog, fixtures, type Settings } from "./blog";
import { finish, settle } from "./clock";
import { Disk } from "./machines";
import { fetchInProcess, startWordPress } from "./network";
import { Reply, type RequestOptions } from "./reply";
import { startEngine } from "./simulated";

export * from "./blog";

class InstanceBlog extends Blog {
  engine: Engine;
  readonly disk = new Disk();
  protected startWordPress = startWordPress;

  protected async startZone(env: Settings) {
    const settings = parseSettings({ BLOG_PREFILL: "0", ...env });
    const { engine, state } = startEngine({ settings, fetch: fetchInProcess }, this.disk);
    this.engine = engine;
    const { calls } = vi.spyOn(console, "warn").mockImplementation(() => {}).mock;
    const earlier = calls.length;
    return {
      logs: () => calls.slice(earlier).join("\n"),
      async stop() {
        await settle();
        state.isRunning = false;
      },
    };
  }

  async send(path: string, { method, headers, body }: RequestOptions = {}): Promise<Reply> {
    // The Node server adds the reader's address where no proxy has.
    const all = { host: "zone.test", "x-forwarded-for": "127.0.0.1", ...headers };
    const given = Object.entries(all).filter(([, value]) => value !== undefined);
    const request = new Request(`http://${all.host}${path}`, { method, headers: given, body });
    const reply = await finish(this.engine.replyTo(request));
    const cookie = reply.headers["set-cookie"];
    const received = { ...reply.headers, ...(cookie && { "set-cookie": [cookie] }) };
    return new Reply(reply.status, received, Buffer.from(reply.body ?? ""));
  }
}

export const { sharedBlog, test } = fixtures(InstanceBlog);
