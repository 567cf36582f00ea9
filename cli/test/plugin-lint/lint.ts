// wordpress/lint.sh runs this. PHP here is the WebAssembly build, so none needs to be installed.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { createNodeFsMountHandler, loadNodeRuntime } from "@php-wasm/node";
import { PHP } from "@php-wasm/universal";
import { wordPressFiles } from "../../local/embedded/files";

const OLDEST = { php: "7.4", wordpress: "6.1" } as const;
const NEWEST_PHP = "8.4";
const FOLDERS = ["Site", "Delivery", "Embeds", "Pages", "Rest", "Integrations", "Watchers", "Admin"];

interface Inspection {
  problems: string[];
  /** Functions that are called and that this PHP does not have, each with a place. */
  foreignCalls: Record<string, string>;
}

async function inspect(version: typeof OLDEST.php | typeof NEWEST_PHP, folder: string): Promise<Inspection> {
  const php = new PHP(await loadNodeRuntime(version, { emscriptenOptions: { processId: process.pid } }));
  await php.setSapiName("cli");
  php.mkdir("/source");
  await php.mount("/source", createNodeFsMountHandler(folder));
  const { problems, foreignCalls } = (
    await php.run({ code: readFileSync(new URL("inspect.php", import.meta.url), "utf8") })
  ).json as Inspection;
  return { problems: problems.map((problem) => `${problem} (PHP ${version})`), foreignCalls };
}

/** WordPress's functions, each with the version that its comment says brought it. */
async function wordPressFunctions(): Promise<Map<string, string>> {
  const { core } = await wordPressFiles();
  const functions = new Map<string, string>();
  for (const folder of [join(core, "wp-includes"), join(core, "wp-admin/includes")]) {
    for (const file of readdirSync(folder).filter((name) => name.endsWith(".php") && !name.startsWith("class-"))) {
      for (const documented of readFileSync(join(folder, file), "utf8").split("/**")) {
        const name = /\*\/\s*function (\w+)/.exec(documented)?.[1];
        if (name) functions.set(name, /@since (\d+\.\d+)/.exec(documented)?.[1] ?? "0");
      }
    }
  }
  return functions;
}

/** A class may use those of its own folder, and of the folders before it. */
function usesAgainstOrder(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /^src.+\.php$/.test(name));
  const placeOf = (file: string): number => FOLDERS.indexOf(basename(dirname(file)));
  const classes = new Map(files.map((file) => [basename(file, ".php"), file]));
  return files.flatMap((file) => {
    if (placeOf(file) < 0) return `${file}: it belongs in one of src/{${FOLDERS}}`;
    const names = readFileSync(join(folder, file), "utf8").match(/\b[A-Z]\w+(?=::)|(?<=new )[A-Z]\w+/g) ?? [];
    const later = [...new Set(names)]
      .flatMap((name) => classes.get(name) ?? [])
      .filter((used) => placeOf(used) > placeOf(file));
    return later.map((used) => `${file}: it may not use ${used}`);
  });
}

const folder = resolve(process.argv[2] ?? ".");
const oldest = await inspect(OLDEST.php, folder);
const problems = [...oldest.problems, ...(await inspect(NEWEST_PHP, folder)).problems, ...usesAgainstOrder(folder)];
const functions = await wordPressFunctions();
for (const [name, place] of Object.entries(oldest.foreignCalls)) {
  const since = functions.get(name);
  if (since === undefined) {
    problems.push(`${place}: ${name}() is in neither PHP ${OLDEST.php} nor WordPress`);
  } else if (since.localeCompare(OLDEST.wordpress, "en", { numeric: true }) > 0) {
    problems.push(`${place}: ${name}() needs WordPress ${since}`);
  }
}
console.log(problems.join("\n") || `Fine on PHP ${OLDEST.php} and ${NEWEST_PHP}, and WordPress ${OLDEST.wordpress}.`);
process.exit(problems.length > 0 ? 1 : 0);
