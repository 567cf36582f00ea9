import { log } from "../../../cli/local/log.mjs";
import { run } from "../../../cli/local/processes.mjs";
import { locate } from "../../../cli/locate";

/** A program that the tests or the benchmark run, and the packages that hold it. */
interface Program {
  names: string[];
  /** A setting that gives its path. */
  setting?: string;
  apt: string;
  brew: string;
}

const PROGRAMS = {
  chromium: {
    names: [
      "chromium",
      "google-chrome",
      "chromium-browser",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ],
    setting: "CHROMIUM_PATH",
    apt: "chromium",
    brew: "google-chrome",
  },
  curl: { names: ["curl"], apt: "curl", brew: "curl" },
  firefox: {
    names: ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
    setting: "FIREFOX_PATH",
    apt: "firefox-esr",
    brew: "firefox",
  },
  git: { names: ["git"], apt: "git", brew: "git" },
  "mariadb-install-db": { names: ["mariadb-install-db"], apt: "mariadb-server-core", brew: "mariadb" },
  mariadbd: { names: ["mariadbd", "/usr/sbin/mariadbd"], apt: "mariadb-server-core", brew: "mariadb" },
  // mariadb-install-db calls it.
  my_print_defaults: { names: ["my_print_defaults"], apt: "mariadb-client-core", brew: "mariadb" },
  nginx: { names: ["nginx", "/usr/sbin/nginx"], apt: "nginx", brew: "nginx" },
  php: { names: ["php"], apt: "php-cli", brew: "php" },
  "php-fpm": {
    // Debian's has the version in its name.
    names: ["php-fpm", ...["8.4", "8.3", "8.2", "8.1", "7.4"].map((version) => `/usr/sbin/php-fpm${version}`)],
    apt: "php-fpm php-mysql php-mbstring",
    brew: "php",
  },
  ps: { names: ["ps"], apt: "procps", brew: "procps" },
  "redis-server": { names: ["redis-server"], apt: "redis-server", brew: "redis" },
  shellcheck: { names: ["shellcheck"], apt: "shellcheck", brew: "shellcheck" },
} satisfies Record<string, Program>;

export type ProgramName = keyof typeof PROGRAMS;

/** The program's path. Throws, saying how to install it, if there is none. */
export function programPath(name: ProgramName): string {
  const path = locate(PROGRAMS[name]);
  if (!path) throw missing([name]);
  return path;
}

/** Installs missing programs where that needs no password: as root, or on CI. Elsewhere, says how. */
export async function ensurePrograms(needed: ProgramName[]): Promise<void> {
  const names = [...new Set(needed)].filter((name) => !locate(PROGRAMS[name]));
  if (names.length === 0) return;
  const isRoot = process.getuid?.() === 0;
  if (!locate({ names: ["apt-get"] }) || !(isRoot || process.env.CI)) throw missing(names);
  log("install", `Installing ${names.join(", ")} with apt-get.`);
  const apt = `${isRoot ? "" : "sudo -n "}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  const packages = names.map((name) => PROGRAMS[name].apt).join(" ");
  await run(`${apt} update && ${apt} install -y --no-install-recommends ${packages} >/dev/null`, {
    cwd: process.cwd(),
    service: "install",
  });
}

function missing(names: ProgramName[]): Error {
  const [command, kind] =
    process.platform === "darwin" ? (["brew install", "brew"] as const) : (["sudo apt-get install", "apt"] as const);
  const packages = names.map((name) => PROGRAMS[name][kind]).join(" ");
  return new Error(`The tests need ${names.join(", ")}. Install with: ${command} ${packages}`);
}
