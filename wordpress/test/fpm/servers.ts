// MariaDB, PHP-FPM and nginx, each with its files and socket in one folder. They end with this process.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { runNginx, startProgram } from "../../../testing/src/servers";
import { programPath } from "../../../testing/src/stages/programs";

const USER = userInfo().username;
const INSTALL = ["--auth-root-authentication-method=normal", "--skip-test-db", "--skip-name-resolve"];

/** Resolves to its socket. It has the database "wordpress", and asks for no password. */
export async function startMariaDb(dir) {
  const [socket, data, setup] = ["db.sock", "db", "setup.sql"].map((name) => join(dir, name));
  const common = ["--no-defaults", `--datadir=${data}`, `--user=${USER}`, "--innodb-log-file-size=8M"];
  await promisify(execFile)(programPath("mariadb-install-db"), [...common, ...INSTALL]);
  writeFileSync(setup, "CREATE DATABASE wordpress;\n");
  const own = [`--socket=${socket}`, `--init-file=${setup}`, "--skip-networking", "--innodb-flush-log-at-trx-commit=0"];
  await startProgram([programPath("mariadbd"), ...common, ...own], "ready for connections");
  return socket;
}

const fpmConfig = (dir) => `
[global]
error_log = ${dir}/fpm.log
[www]
listen = ${dir}/fpm.sock
clear_env = no
pm = static
pm.max_children = 6
php_admin_value[error_log] = ${dir}/php.log
php_admin_flag[log_errors] = on
`;

const VARIABLES = ["REQUEST_METHOD", "REQUEST_URI", "QUERY_STRING", "CONTENT_TYPE", "CONTENT_LENGTH"];
const SERVER_VARIABLES = ["SERVER_PROTOCOL", "SERVER_NAME", "SERVER_PORT", "REMOTE_ADDR", "DOCUMENT_ROOT"];

const nginxConfig = (dir, root, port) => `
types { image/jpeg jpg; }
server {
  listen 127.0.0.1:${port};
  root "${root}";
  index index.php;
  location / { try_files $uri $uri/ /index.php$is_args$args; }
  location ~ \\.php$ {
    fastcgi_pass unix:${dir}/fpm.sock;
    fastcgi_buffer_size 32k;
    fastcgi_buffers 16 32k;
    fastcgi_param SCRIPT_FILENAME $document_root$fastcgi_script_name;
    fastcgi_param SCRIPT_NAME $fastcgi_script_name;
    fastcgi_param HTTP_HOST $http_host;
    ${[...VARIABLES, ...SERVER_VARIABLES].map((name) => `fastcgi_param ${name} $${name.toLowerCase()};`).join(" ")}
  }
}
`;

/** Without mbstring, WordPress leaves capitals in a slug that is not Latin. */
async function checkExtensions() {
  const { stdout } = await promisify(execFile)(programPath("php-fpm"), ["-m"]);
  const absent = ["mysqli", "mbstring"].filter((name) => !stdout.split("\n").includes(name));
  if (absent.length > 0) throw new Error(`PHP-FPM lacks ${absent.join(" and ")}. Install php-mysql and php-mbstring.`);
}

/** Serves the folder `root`. PHP gets `env`, and logs to php.log. */
export async function startWebServer(dir, root, port, env) {
  await checkExtensions();
  writeFileSync(join(dir, "fpm.conf"), fpmConfig(dir));
  const fpm = [programPath("php-fpm"), "--nodaemonize", "--allow-to-run-as-root", "-y", join(dir, "fpm.conf")];
  await startProgram([...fpm, "--force-stderr", "-dopcache.file_update_protection=0"], "ready to handle", env);
  await runNginx(dir, nginxConfig(dir, root, port));
}
