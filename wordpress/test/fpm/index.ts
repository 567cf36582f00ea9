// The embedded site's WordPress and starter content as most hosts run them: on PHP-FPM and MariaDB, behind nginx.
// It takes the same settings as cli/local/embedded/index.ts.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCron } from "../../../cli/local/embedded/cron";
import { DataDir } from "../../../cli/local/embedded/data-dir";
import { wordPressFiles } from "../../../cli/local/embedded/files";
import { install } from "../../../cli/local/embedded/install";
import { layout } from "../../../cli/local/layout";
import { exit } from "../../../cli/local/processes.mjs";
import { startMariaDb, startWebServer } from "./servers";

for (const event of ["SIGTERM", "SIGINT", "disconnect"]) process.on(event, () => exit(0));

const { BLOGZONE_DATA_DIR: dir, WP_PORT: port, PUBLIC_SITE_URL } = process.env;
const url = `http://127.0.0.1:${port}`;
const data = new DataDir(join(dir, "wordpress"));
const { username, password } = data.credentials();

/** The embedded site's scripts name the folders that WebAssembly sees. */
function copyScript(name, target) {
  const code = readFileSync(join(layout.root, "cli/local/embedded/php", name), "utf8");
  writeFileSync(join(data.root, target), code.replace(/(?<=['"])\/(wordpress|data)(?=\/)/g, data.root));
}

async function layOut() {
  const files = await wordPressFiles();
  cpSync(files.core, data.root, { recursive: true });
  cpSync(new URL("wp-config.php", import.meta.url), join(data.root, "wp-config.php"));
  await data.layOut(files);
  for (const sqlite of ["db.php", "plugins/sqlite-database-integration"]) {
    rmSync(join(data.content, sqlite), { recursive: true });
  }
  mkdirSync(join(data.root, "tasks"));
  for (const task of ["install.php", "boot.php", "cron.php"]) copyScript(task, `tasks/${task}`);
  copyScript("mu-plugin.php", "wp-content/mu-plugins/blogzone-embedded.php");
}

const php = {
  async runTask(name, query = "") {
    const response = await fetch(`${url}/tasks/${name}?${query}`);
    if (!response.ok) throw new Error(`${name} failed: ${await response.text()}`);
    return response.text();
  },
};

const [DB_SOCKET] = await Promise.all([startMariaDb(dir), layOut()]);
await startWebServer(dir, data.root, port, {
  ...process.env,
  DB_SOCKET,
  WP_URL: url,
  SITE_URL: PUBLIC_SITE_URL,
  ADMIN_USERNAME: username,
  ADMIN_PASSWORD: password,
});
await install(php, data);
await php.runTask("boot.php");
void runCron(php, data.nextCronFile);
process.send({ url, username, password });
