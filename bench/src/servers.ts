// Redis, and nginx as `blogzone nginx` configures it.
import { writeFile } from "node:fs/promises";
import { userInfo } from "node:os";
import { join } from "node:path";
import { nginxConfig } from "../../cli/hosts/nginx/config";
import { freePort } from "../../cli/local/ports";
import { programPath } from "../../testing/src/stages/programs";
import { type Bench, ROOT } from "./bench";
import { startServer, untilUp } from "./processes";

export async function startRedis(bench: Bench): Promise<string> {
  const port = await freePort();
  const args = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", ""];
  startServer(bench, programPath("redis-server"), args, { cwd: await bench.tempDir() });
  return `redis://127.0.0.1:${port}`;
}

/** `root` stands for the SPA's built files. */
export async function startNginx(bench: Bench, zone: string, root: string): Promise<string> {
  const [dir, listen] = [await bench.tempDir(), `127.0.0.1:${await freePort()}`];
  const site = nginxConfig({ vercelJson: join(ROOT, "vercel.json"), root, zone, listen, cacheDir: join(dir, "cache") });
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
  const user = process.getuid?.() === 0 ? `user ${userInfo().username};` : "";
  await writeFile(
    join(dir, "nginx.conf"),
    `daemon off; pid nginx.pid; ${user} events {}
    http { access_log off; sendfile on; ${temporary.join(" ")} types { text/html html; } ${site} }`,
  );
  const check = startServer(bench, programPath("nginx"), ["-p", dir, "-c", "nginx.conf", "-g", "error_log stderr;"]);
  await untilUp(`http://${listen}/blog`, check);
  return `http://${listen}`;
}
