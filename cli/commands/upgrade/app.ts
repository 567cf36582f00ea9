// The one file that an upgrade changes in the app, which is otherwise the site's own.
import { posix, relative, sep } from "node:path";
import { publicDirOf } from "../../edit/spa";
import { withWorkerPath, workerPathIn } from "../../routing/base-path";
import { WORKER_SCRIPT, WORKER_TEMPLATE } from "../adopt/service-worker";
import { readTemplate } from "../template";
import { endedLike, isSame } from "./text";
import type { Upgrade } from "./upgrade";

/** `oldWorker` is the worker's script as the site's release has it. */
export function planApp(upgrade: Upgrade, appDir: string, oldWorker?: Buffer): void {
  const app = relative(upgrade.dir, appDir).split(sep).join("/");
  const name = posix.join(publicDirOf(upgrade, app), WORKER_SCRIPT);
  const theirs = upgrade.bytes(name);
  const basePath = workerPathIn(upgrade.read(name));
  const base = withWorkerPath(oldWorker?.toString() ?? "", basePath);
  const ours = withWorkerPath(readTemplate(WORKER_TEMPLATE).toString(), basePath);
  if (!theirs || isSame(theirs, ours) || isSame(base, ours)) return;
  if (isSame(theirs, base)) upgrade.write(name, endedLike(theirs, ours));
  else upgrade.advice.push(upgrade.leavePatch(name, base || theirs, ours));
}
