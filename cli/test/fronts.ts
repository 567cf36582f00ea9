import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { dirname, join } from "node:path";
import { expect, vi } from "vitest";
import { programPath } from "../../testing/src/stages/programs";
import { nginxConfig } from "../hosts/nginx/config";
import { startGateway } from "../local/gateway/gateway";
import { layout } from "../local/layout";
import { freePort } from "../local/ports";
import { ask } from "./http";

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

async function startNginx({ vercelJson, root, zone, port, certificate }) {
  const listen = `127.0.0.1:${port ?? (await freePort())}`;
  const { dir, remove } = directoryOf({});
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
  writeFileSync(
    join(dir, "nginx.conf"),
    `daemon off; pid nginx.pid; ${process.getuid() === 0 ? `user ${userInfo().username};` : ""} events {}
    http {
      access_log off; ${temporary.join(" ")}
      types { text/html html; text/css css; application/javascript js; image/png png; image/svg+xml svg; }
      ${nginxConfig({ vercelJson, root, zone, listen, certificate, cacheDir: join(dir, "cache") })}
    }`,
  );
  const nginx = spawn(programPath("nginx"), ["-p", dir, "-c", "nginx.conf", "-g", "error_log stderr warn;"]);
  let log = "";
  nginx.stderr.on("data", (text) => (log += text));
  const closed = once(nginx, "close").then(remove);
  const url = `${certificate ? "https" : "http"}://${listen}`;
  const answers = () => ask(url, "/", { ca: certificate && readFileSync(certificate.cert) });
  await Promise.race([vi.waitFor(answers, 30_000), closed.then(() => Promise.reject(new Error(log)))]);
  return {
    url,
    async close() {
      nginx.kill();
      await closed;
      expect(log).not.toContain("[warn]");
    },
  };
}

/** The two servers that execute vercel.json, each started by `({ vercelJson, root, zone, port? })`. */
export const FRONTS = {
  gateway: ({ root, ...options }) => startGateway({ ...options, spa: { root } }),
  nginx: startNginx,
};
