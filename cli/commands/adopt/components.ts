// The file through which an app gives the blog its header and footer.
import { posix, relative, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { CONFIG_FILE, checkComponents, Module } from "../../../engine";
import { shellWord, UsageError } from "../../command";
import { addLast } from "../../edit/list";
import type { Plan } from "../../edit/plan";
import { Script } from "../../edit/script";
import type { Spa } from "../../edit/spa";
import { Uneditable } from "../../edit/text";
import { ZONE_DIR } from "../../project";
import { entryOf, findFile, importPath } from "./app-files";
import { carryAppRoot } from "./app-root";

const CONFIG = `${ZONE_DIR}/${CONFIG_FILE}`;
const LIKELY = { header: /(header|nav-?bar|navigation|nav|top-?bar|app-?bar)$/i, footer: /footer$/i };
const MOST_SUGGESTED = 3;

type Part = keyof typeof LIKELY;
export type Asked = Partial<Record<Part, string>>;

const PARTS = Object.keys(LIKELY) as Part[];
const slotOf = (part: Part): string => (part === "header" ? "Header" : "Footer");
const stem = (file: string): string => posix.basename(file.replace(/(\/index)?\.\w+$/, ""));

function candidates(spa: Spa, part: Part): string[] {
  // shadcn keeps its building blocks in ui/.
  const files = spa.sources.filter((file) => file.endsWith("sx") && LIKELY[part].test(stem(file)));
  const rank = (file: string): number =>
    (file.includes("/ui/") ? 100 : 0) + stem(file).replace(LIKELY[part], "").length;
  return files.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_SUGGESTED);
}

function suggest(plan: Plan, spa: Spa): void {
  const found = PARTS.map((part) => ({ part, files: candidates(spa, part) })).filter(({ files }) => files.length);
  const flags = found.map(({ part, files }) => `--${part} ${shellWord(files[0] ?? "")}`).join(" ");
  const others = found.flatMap(({ files }) => files.slice(1));
  const command = `blogzone adopt ${shellWord(relative("", plan.dir) || ".")} ${flags || "--header <file> --footer <file>"}`;
  plan.advice.push(
    `The blog has a header and footer of its own. To give it the app's: ${command}${others.length ? `\n    Other files that may be meant: ${others.join(", ")}` : ""}`,
  );
}

/** The typed path may begin at the app or at the working directory. */
function exportLine(plan: Plan, spa: Spa, part: Part, typed: string, dir: string): string {
  const paths = [plan.dir, ""].map((from) => relative(plan.dir, resolve(from, typed.trim().replaceAll("\\", "/"))));
  const file = paths.map((path) => findFile(plan, path.replaceAll("\\", "/"))).find(Boolean);
  if (!file) {
    const hint = candidates(spa, part).join(" or ");
    throw new UsageError(
      `--${part} names ${typed}, which is no file in ${plan.dir}.${hint && ` Did you mean ${hint}?`}`,
    );
  }
  const names = [...new Module(plan.read(file), file).exports.keys()].filter((name) =>
    /^([A-Z](\w*[a-z]|$)|default$)/.test(name),
  );
  const plain = (name: string): string => name.toLowerCase().replace(/\W/g, "");
  const name =
    names.find((each) => plain(each) === plain(stem(file)) && LIKELY[part].test(each)) ??
    names.find((each) => LIKELY[part].test(each)) ??
    names.find((each) => each === "default") ??
    (names.length === 1 ? names[0] : undefined);
  if (!name) {
    const has = names.length ? `exports ${names.join(", ")}, and none is plainly a ${part}` : "exports no component";
    throw new UsageError(`${file} ${has}. Give --${part} a file whose default export is the ${part}.`);
  }
  const slot = slotOf(part);
  return `export { ${name === slot ? name : `${name} as ${slot}`} } from ${JSON.stringify(importPath(dir, file))};\n`;
}

function withComponents(text: string, path: string): string {
  const script = new Script(text, CONFIG);
  const [argument] = script.callsOf("defineConfig")[0]?.arguments ?? [];
  if (!argument) throw new Uneditable("it has no call of defineConfig");
  return addLast(text, script.listOf(script.object(argument, "the configuration")), [
    `components: ${script.quote(path)}`,
  ]);
}

/** Renders the components as the zone's build will, so that what is missing is known now. */
export async function tryComponents(plan: Plan): Promise<void> {
  const { faults, notes } = await checkComponents(resolve(plan.dir, ZONE_DIR));
  plan.byHand.push(...faults);
  plan.advice.push(...notes);
}

/** `configured` is the file that the zone's configuration names. Returns the value of `components` for a new one. */
export function planComponents(plan: Plan, spa: Spa, asked: Asked, configured?: string): string | undefined {
  const stated = configured && relative(plan.dir, configured).replaceAll("\\", "/");
  const parts = PARTS.filter((part) => asked[part] !== undefined);
  if (parts.length === 0) return void (stated || suggest(plan, spa));

  const entry = entryOf(plan, spa.root);
  const isTyped = entry ? /\.tsx?$/.test(entry) : plan.has("tsconfig.json");
  const taken = (name: string): boolean =>
    spa.sources.some((each) => each.toLowerCase().replace(/\.\w+$/, "") === name.toLowerCase());
  const stems = ["blog", "blog-components"].map((name) => posix.join(entry ? posix.dirname(entry) : "src", name));
  const file = stated ?? `${stems.find((name) => !taken(name)) ?? stems[1]}.${isTyped ? "tsx" : "jsx"}`;
  const dir = posix.dirname(file);
  const lines = new Map(parts.map((part) => [slotOf(part), exportLine(plan, spa, part, asked[part] ?? "", dir)]));

  function withExports(text: string): string {
    const present = new Module(text, file).exports;
    const root = text || !entry ? undefined : carryAppRoot(plan, entry, file);
    for (const [slot, line] of lines) {
      // The app's formatter may have given our line other quotes, or joined it to another.
      if (present.has(slot) && !isDeepStrictEqual(present.get(slot), new Module(line, file).exports.get(slot)))
        plan.advice.push(`${file} has a ${slot} already, which stays. The new one is: ${line.trim()}`);
    }
    const added = [...lines].flatMap(([slot, line]) => (present.has(slot) ? [] : line)).join("");
    return (root ?? (added ? text.replace(/[^\n]$/, "$&\n") : text)) + added;
  }
  plan.edit(file, "gives the blog the app's components", withExports, `Add: ${[...lines.values()].join("")}`);
  const path = posix.relative(ZONE_DIR, file);
  if (!stated && plan.has(CONFIG)) {
    plan.edit(CONFIG, `names ${file}`, (text) => withComponents(text, path), `Add components: "${path}".`);
  }
  return path;
}
