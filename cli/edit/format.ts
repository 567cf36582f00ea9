// Has the app's own formatter lay out what we write, since only that knows the app's style.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Plan } from "./plan";

/** By package, the arguments that format stdin as the file that follows them. */
const FORMATTERS = {
  "@biomejs/biome": ["check", "--write", "--linter-enabled=false", "--stdin-file-path"],
  prettier: ["--stdin-filepath"],
};
const SOURCE = /\.(html|jsonc?|[cm]?[jt]sx?)$/;

/** In a monorepo it is installed further up. */
function programOf(name: string, dir: string): string | undefined {
  const home = join(dir, "node_modules", name);
  if (!existsSync(home)) return dir === dirname(dir) ? undefined : programOf(name, dirname(dir));
  const { bin } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  return join(home, typeof bin === "string" ? bin : bin[name.replace(/.*\//, "")]);
}

/** A file that the formatter would have changed already is left in its own style, and so is one named `except`. */
export function formatChanges(plan: Plan, except: string): void {
  const names = plan.listed.filter((name) => SOURCE.test(name) && !name.endsWith(except));
  for (const [formatter, args] of Object.entries(FORMATTERS)) {
    const program = programOf(formatter, plan.dir);
    if (!program) {
      if (names.length > 0 && plan.read("package.json").includes(`"${formatter}"`))
        plan.advice.push(`${formatter} is not installed. Once it is, run it on ${names.join(", ")}.`);
      continue;
    }
    for (const name of names) {
      const format = (input: string): string | undefined => {
        const run = spawnSync(process.execPath, [program, ...args, name], { cwd: plan.dir, input, encoding: "utf8" });
        return (run.status === 0 && run.stdout) || undefined;
      };
      if (plan.has(name) && format(plan.read(name)) !== plan.read(name)) continue;
      const content = format(plan.planned(name));
      if (content) plan.set(name, { ...plan.changes.get(name), content });
    }
  }
}
