// The one file that an upgrade changes in the app, which is otherwise the site's own.
import { posix, relative, sep } from "node:path";
import { withWorkerPath } from "../../routing/base-path";
import { Plan } from "../adopt/plan";
import { WORKER_SCRIPT, WORKER_TEMPLATE } from "../adopt/service-worker";
import { publicDirOf } from "../adopt/spa";
import { readTemplate } from "../template";
import { endedLike, isSame, patchOf } from "./text";
import type { Upgrade } from "./upgrade";

/** `oldWorker` is the worker's script as the site's release has it. */
export function planApp(upgrade: Upgrade, appDir: string, basePath: string, oldWorker?: Buffer): void {
  const app = relative(upgrade.dir, appDir).split(sep).join("/");
  const name = posix.join(app, publicDirOf(new Plan(appDir, basePath), "."), WORKER_SCRIPT);
  const theirs = upgrade.read(name);
  const base = withWorkerPath(oldWorker?.toString() ?? "", basePath);
  const ours = withWorkerPath(readTemplate(WORKER_TEMPLATE).toString(), basePath);
  if (!theirs || isSame(theirs, ours) || isSame(base, ours)) return;
  if (isSame(theirs, base)) {
    upgrade.write(name, endedLike(theirs, ours));
  } else {
    const kept = upgrade.keep(`${name}.patch`, patchOf(name, base || theirs, ours));
    upgrade.advice.push(`${name}: it differs from ours, so it is left as it is. This release's change is in ${kept}.`);
  }
}
