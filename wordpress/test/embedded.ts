// Runs the embedded WordPress as `npm start` does, but alone, or the same site on PHP-FPM.
import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { layout } from "../../cli/local/layout";

export const SECRET = "a secret for the tests";
export const SITE = "https://main.example";

const PROGRAMS = { wasm: "cli/local/embedded/index.ts", fpm: "wordpress/test/fpm/index.ts" };

export function launch(env, server = "wasm") {
  const child = fork(join(layout.root, PROGRAMS[server]), {
    cwd: layout.root,
    execArgv: ["--import", "tsx"],
    env: { ...process.env, BLOG_SECRET: SECRET, PUBLIC_SITE_URL: SITE, ...env },
    silent: true,
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  // The PHP workers share its output, so "close" means that they have gone too.
  const closed = once(child, "close");
  const content = join(env.BLOGZONE_DATA_DIR, "wordpress/wp-content");
  const phpLog = join(env.BLOGZONE_DATA_DIR, "php.log");

  return {
    output: () => output + (existsSync(phpLog) ? readFileSync(phpLog, "utf8") : ""),
    up: () =>
      new Promise((resolve, reject) => {
        child.once("message", resolve);
        closed.then(() => reject(new Error(output)));
      }),
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      await closed;
    },
    /** Runs a function's body in WordPress, as the admin, in a request of its own. Resolves to what it returns. */
    async php(body) {
      const name = `${randomUUID()}.php`;
      const prelude =
        "require $_SERVER['DOCUMENT_ROOT'] . '/wp-load.php'; require_once ABSPATH . 'wp-admin/includes/admin.php';";
      writeFileSync(
        join(content, name),
        `<?php ${prelude} wp_set_current_user(1); echo json_encode((function () use ($wpdb) { ${body} })());`,
      );
      const reply = await (await fetch(`http://127.0.0.1:${env.WP_PORT}/wp-content/${name}`)).text();
      try {
        return JSON.parse(reply);
      } catch {
        throw new Error(`PHP answered ${reply.slice(0, 200)}\n${output}`);
      }
    },
    /** Stands for another plugin, or for lines in wp-config.php. Returns a function that removes it. */
    addPlugin(code) {
      const file = join(content, `mu-plugins/a-${randomUUID()}.php`);
      writeFileSync(file, `<?php ${code}`);
      return () => rmSync(file, { force: true });
    },
  };
}
