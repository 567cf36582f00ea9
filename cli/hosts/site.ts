import { posix } from "node:path";
import type { Plan } from "../edit/plan";
import { publicDirOf, viteConfigIn } from "../edit/spa";

/** The main domain's project. Its host's files are in the plan's directory, beside vercel.json. */
export interface Site {
  plan: Plan;
  /** A file in the directory that Vite copies to its output. */
  publicFile(name: string): string;
  /** package.json and the Vite config, to look for a host's tools in. */
  tooling: string;
}

export function readSite(plan: Plan, appDir: string): Site {
  const spaDir = plan.has(appDir) ? appDir : ".";
  const name = viteConfigIn(plan, spaDir);
  const config = name ? plan.read(name) : "";
  const publicDir = publicDirOf(plan, spaDir);
  return {
    plan,
    publicFile: (file) => posix.join(publicDir, file),
    tooling: plan.read("package.json") + plan.read(posix.join(spaDir, "package.json")) + config,
  };
}
