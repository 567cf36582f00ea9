import { Plan, patchOf } from "../../edit/plan";
import { plain } from "./text";

/** A plan that replaces files whole, and leaves a patch where it cannot. */
export class Upgrade extends Plan {
  write(name: string, content: Buffer | string, mode?: number): void {
    this.set(name, { content, mode, why: this.has(name) ? "updated" : "new" });
  }

  remove(name: string): void {
    this.set(name, { why: "removed" });
  }

  /** Keeps the release's change to a file that the site has edited, and returns the line that says so. */
  leavePatch(name: string, before: Buffer | string, after: string): string {
    // An earlier upgrade's patches are never written over.
    let folder = "blogzone-edits";
    for (let count = 2; this.has(folder); count++) folder = `blogzone-edits-${count}`;
    const patch = `${folder}/${name}.patch`;
    this.set(patch, { content: patchOf(name, plain(before), after) });
    return `${name}: it differs from ours, so it is left as it is. This release's change is in ${patch}.`;
  }
}
