import { Changes } from "./changes";

/** All that an upgrade will do and say, gathered before any of it is done. */
export class Upgrade extends Changes {
  /** The site's own choices that go on working. */
  readonly carried: string[] = [];
  /** The blog may not work until these are done. */
  readonly byHand: string[] = [];
  readonly advice: string[] = [];
  /** Where patches go. An earlier upgrade's are never written over. */
  readonly patches: string;

  constructor(dir: string) {
    super(dir);
    let name = "blogzone-edits";
    for (let count = 2; this.has(name); count++) name = `blogzone-edits-${count}`;
    this.patches = name;
  }

  /** Returns the file's name in the site. */
  keep(name: string, content: Buffer | string): string {
    this.write(`${this.patches}/${name}`, content);
    return `${this.patches}/${name}`;
  }
}
