// The little that an upgrade changes in the app, which is otherwise the site's own.
import { posix, relative, sep } from "node:path";
import { withWorkerPath } from "../../routing/base-path";
import { Plan } from "../adopt/plan";
import { WORKER_SCRIPT, WORKER_TEMPLATE } from "../adopt/service-worker";
import { publicDirOf } from "../adopt/spa";
import { readTemplate } from "../template";
import { endedLike, isSame, patchOf } from "./text";
import type { Upgrade } from "./upgrade";

/** The example app of earlier releases, and its header on the blog, still showed who had signed out, after Back. */
const AFTER_BACK: [file: string, pattern: RegExp, replacement: string][] = [
  [
    "src/session.ts",
    /^( *)window\.addEventListener\("focus", onChange, subscription\);(\r?\n)/m,
    '$&$1window.addEventListener("pageshow", onChange, subscription);$2',
  ],
  [
    "src/theme/signed-in.ts",
    /(?<=SIGNED_IN_SCRIPT = `)document\.documentElement\.toggleAttribute\(.*\.test\(document\.cookie\)\)(?=`)/,
    '{const mark=()=>$&;mark();addEventListener("pageshow",mark)}',
  ],
];

/** `oldWorker` is the worker's script as the site's release has it. */
export function planApp(upgrade: Upgrade, appDir: string, basePath: string, oldWorker?: Buffer): void {
  const inApp = (...names: string[]): string =>
    posix.join(relative(upgrade.dir, appDir).split(sep).join("/"), ...names);
  planWorker(upgrade, inApp(publicDirOf(new Plan(appDir, basePath), "."), WORKER_SCRIPT), basePath, oldWorker);
  for (const [name, pattern, replacement] of AFTER_BACK) {
    const text = upgrade.read(inApp(name))?.toString() ?? "";
    if (pattern.test(text) && !text.includes("pageshow"))
      upgrade.write(inApp(name), text.replace(pattern, replacement));
  }
}

function planWorker(upgrade: Upgrade, name: string, basePath: string, old?: Buffer): void {
  const theirs = upgrade.read(name);
  const base = withWorkerPath(old?.toString() ?? "", basePath);
  const ours = withWorkerPath(readTemplate(WORKER_TEMPLATE).toString(), basePath);
  if (!theirs || isSame(theirs, ours) || isSame(base, ours)) return;
  if (isSame(theirs, base)) {
    upgrade.write(name, endedLike(theirs, ours));
  } else {
    const kept = upgrade.keep(`${name}.patch`, patchOf(name, base || theirs, ours));
    upgrade.advice.push(`${name}: it differs from ours, so it is left as it is. This release's change is in ${kept}.`);
  }
}
