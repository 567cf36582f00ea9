// WordPress with its default theme on native PHP, with php-fpm and OPcache behind nginx.
import { cp, readFile, rm, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { runNginx, startProgram } from "@blogzone/testing/servers";
import { TYPICAL_ARTICLE } from "@blogzone/testing/wordpress";
import { wordPressFiles } from "../../cli/local/embedded/files";
import { freePort } from "../../cli/local/ports";
import { programPath } from "../../testing/src/stages/programs";
import { type Bench, ROOT } from "./bench";
import { articleEnv, PLUGIN } from "./blog";
import { read } from "./http";
import { photo } from "./photo";
import { output, processorSeconds } from "./processes";

export const THEME_POST = `/${TYPICAL_ARTICLE.slug}/`;
const FILES = join(ROOT, "bench/wordpress");

const fpmConfig = (dir: string, port: number) => `
[global]
error_log = ${dir}/fpm.log
pid = ${dir}/fpm.pid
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
  location /wp-content/uploads/ { default_type image/jpeg; }
  location / { rewrite ^ /index.php; }
  location ~ ^/(index|opcache)\\.php$ {
    fastcgi_pass 127.0.0.1:${fpmPort};
    fastcgi_buffer_size 32k;
    fastcgi_buffers 64 16k;
    fastcgi_param SCRIPT_FILENAME $document_root$fastcgi_script_name;
    fastcgi_param SCRIPT_NAME $fastcgi_script_name;
    fastcgi_param REQUEST_METHOD $request_method;
    fastcgi_param REQUEST_URI $request_uri;
    fastcgi_param QUERY_STRING $query_string;
    fastcgi_param CONTENT_TYPE $content_type;
    fastcgi_param CONTENT_LENGTH $content_length;
    fastcgi_param REMOTE_ADDR $remote_addr;
    fastcgi_param SERVER_PROTOCOL $server_protocol;
    fastcgi_param HTTP_HOST $http_host;
  }
}
`;

async function layOut(site: string): Promise<void> {
  const { core, sqlitePlugin } = await wordPressFiles();
  await cp(core, site, { recursive: true });
  await cp(sqlitePlugin, join(site, "wp-content/plugins/sqlite-database-integration"), { recursive: true });
  await cp(join(sqlitePlugin, "db.copy"), join(site, "wp-content/db.php"));
  await cp(join(FILES, "wp-config.php"), join(site, "wp-config.php"));
  await writeFile(join(site, "opcache.php"), "<?php echo opcache_reset() ? 'OPcache is on' : '';");
}

export type RealWordPress = Awaited<ReturnType<typeof startRealWordPress>>;

/** It has the sample article, and `posts` more. */
export async function startRealWordPress(bench: Bench, posts = 0) {
  const dir = await bench.tempDir();
  const [port, fpmPort] = await Promise.all([freePort(), freePort()]);
  const url = `http://127.0.0.1:${port}`;
  const site = join(dir, "site");
  const env = {
    ...articleEnv(url),
    ...{ WP_HOME: url, SITE_URL: PLUGIN.siteUrl, BLOG_SECRET: PLUGIN.secret },
    ...{ POSTS: `${posts}`, PHOTO: join(dir, "photo.jpg") },
  };
  const runPhp = (script: string) => output(programPath("php"), [join(FILES, script)], { cwd: site, env });
  await layOut(site);
  await runPhp("install.php");
  await writeFile(env.PHOTO, await photo(1200, 675, 5));
  if (posts > 0) await runPhp("grow.php");
  await writeFile(join(dir, "fpm.conf"), fpmConfig(dir, fpmPort));

  // As on a production server, OPcache does not look for changed files.
  const opcache = ["enable=1", "validate_timestamps=0", "file_update_protection=0"].map((s) => `-dopcache.${s}`);
  const fpm = [programPath("php-fpm"), "--nodaemonize", "--force-stderr", "--allow-to-run-as-root", ...opcache];
  const php = await startProgram([...fpm, "--fpm-config", join(dir, "fpm.conf")], "ready to handle connections", {
    ...process.env,
    ...env,
  });
  bench.defer(php.kill);
  const nginx = await runNginx(dir, serverBlock(dir, port, fpmPort));
  bench.defer(nginx.kill);
  await read(`${url}/opcache.php`, "OPcache is on");
  const master = await readFile(join(dir, "fpm.pid"), "utf8");
  const workers = (await output("ps", ["-o", "pid=", "--ppid", master.trim()])).trim().split(/\s+/).map(Number);
  return {
    url,
    processorSeconds: async () => (await Promise.all(workers.map(processorSeconds))).reduce((sum, one) => sum + one),
    /** Leaves this checkout's plugin on, or none. */
    async switchPlugin(checkout?: string): Promise<void> {
      const folder = join(site, "wp-content/plugins/blogzone");
      await rm(folder, { recursive: true, force: true });
      if (checkout) await cp(join(checkout, "wordpress/blogzone"), folder, { recursive: true });
      await runPhp("switch-plugin.php");
      // This empties OPcache, and the next request fills it again.
      await read(`${url}/opcache.php`);
      await read(`${url}/?rest_route=/wp/v2/posts`);
    },
  };
}
