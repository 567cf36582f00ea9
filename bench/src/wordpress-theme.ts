// A baseline: WordPress's default theme on native PHP, with php-fpm and OPcache behind nginx.
import { cp, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { runNginx, startProgram } from "@blogzone/testing/servers";
import { TYPICAL_ARTICLE } from "@blogzone/testing/wordpress";
import { wordPressFiles } from "../../cli/local/embedded/files";
import { freePort } from "../../cli/local/ports";
import { programPath } from "../../testing/src/stages/programs";
import { type Bench, ROOT } from "./bench";
import { articleEnv } from "./blog";
import { read } from "./http";
import { output } from "./processes";

export const THEME_POST = `/${TYPICAL_ARTICLE.slug}/`;
const FILES = join(ROOT, "bench/wordpress-theme");

const fpmConfig = (dir: string, port: number) => `
[global]
error_log = ${dir}/fpm.log
[www]
listen = 127.0.0.1:${port}
clear_env = no
pm = static
pm.max_children = ${availableParallelism() * 2}
`;

const serverBlock = (dir: string, port: number, fpmPort: number) => `
server {
  listen 127.0.0.1:${port};
  root "${dir}/site";
  location / { rewrite ^ /index.php; }
  location ~ ^/(index|opcache)\\.php$ {
    fastcgi_pass 127.0.0.1:${fpmPort};
    fastcgi_buffers 64 16k;
    fastcgi_param SCRIPT_FILENAME $document_root$fastcgi_script_name;
    fastcgi_param SCRIPT_NAME $fastcgi_script_name;
    fastcgi_param REQUEST_METHOD $request_method;
    fastcgi_param REQUEST_URI $request_uri;
    fastcgi_param SERVER_PROTOCOL $server_protocol;
    fastcgi_param HTTP_HOST $http_host;
  }
}
`;

async function install(site: string, url: string): Promise<void> {
  const { core, sqlitePlugin } = await wordPressFiles();
  await cp(core, site, { recursive: true });
  await cp(sqlitePlugin, join(site, "wp-content/plugins/sqlite-database-integration"), { recursive: true });
  await cp(join(sqlitePlugin, "db.copy"), join(site, "wp-content/db.php"));
  await cp(join(FILES, "wp-config.php"), join(site, "wp-config.php"));
  await writeFile(join(site, "opcache.php"), "<?php echo opcache_get_status(false) ? 'OPcache is on' : '';");
  const env = { ...articleEnv(url), WP_HOME: url };
  await output(programPath("php"), [join(FILES, "install.php")], { cwd: site, env });
}

export async function startWordPressTheme(bench: Bench): Promise<string> {
  const dir = await bench.tempDir();
  const [port, fpmPort] = await Promise.all([freePort(), freePort()]);
  const url = `http://127.0.0.1:${port}`;
  await install(join(dir, "site"), url);
  await writeFile(join(dir, "fpm.conf"), fpmConfig(dir, fpmPort));

  // As on a production server, OPcache does not look for changed files.
  const opcache = ["enable=1", "validate_timestamps=0", "file_update_protection=0"].map((s) => `-dopcache.${s}`);
  const fpm = [programPath("php-fpm"), "--nodaemonize", "--force-stderr", "--allow-to-run-as-root", ...opcache];
  const env = { ...process.env, WP_HOME: url };
  const php = await startProgram([...fpm, "--fpm-config", join(dir, "fpm.conf")], "ready to handle connections", env);
  bench.defer(php.kill);
  const nginx = await runNginx(dir, serverBlock(dir, port, fpmPort));
  bench.defer(nginx.kill);
  await read(`${url}/opcache.php`, "OPcache is on");
  return url;
}
