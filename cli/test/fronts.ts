import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { startNginx } from "@blogzone/testing/servers";
import { expect } from "vitest";
import { startGateway } from "../local/gateway/gateway";
import { layout } from "../local/layout";

/** A temporary directory that holds these files. */
export function directoryOf(files) {
  const dir = mkdtempSync(join(tmpdir(), "blogzone-test-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return { dir, remove: () => rmSync(dir, { recursive: true, force: true }) };
}

export const projectConfig = () => JSON.parse(readFileSync(layout.vercelJson, "utf8"));

/** The two servers that execute vercel.json, each started by `({ vercelJson, root, zone, port? })`. */
export const FRONTS = {
  gateway: ({ root, ...options }) => startGateway({ ...options, spa: { root } }),
  async nginx(options) {
    const nginx = await startNginx(options);
    return { ...nginx, close: () => nginx.close().then(() => expect(nginx.logs()).not.toContain("[warn]")) };
  },
};
