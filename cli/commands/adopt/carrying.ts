import type { Node, Statement } from "@babel/types";
import { namesIn, nodesIn } from "../../../engine";
import type { Plan } from "../../edit/plan";
import { Draft, type Origin } from "./draft";

/** One attempt at carrying an app's root over to the components file. */
export class Carrying {
  readonly draft: Draft;
  readonly advice: string[] = [];
  /** What a sign-in may rest on, and cannot be copied. */
  readonly obstacles: string[] = [];
  /** The statements that the draft has. */
  readonly carried = new Set<Statement>();

  /** With `isLookOnly`, nothing is copied that may belong to a sign-in. */
  constructor(
    private readonly plan: Plan,
    file: string,
    readonly isLookOnly: boolean,
  ) {
    this.draft = new Draft(file);
  }

  line({ file }: Origin, node: Node, words: string): string {
    return `${this.plan.place(file, node.start ?? 0)}: ${words}`;
  }

  /** Brings what these nodes name, and returns whether it could. `own` are names that they need not find in the file. */
  bring(origin: Origin, nodes: Node[], own: string[] = []): boolean {
    const names = nodes.flatMap(namesIn).filter((name) => !own.includes(name));
    if ([...origin.module.needs(names)].some((each) => awaits(each) || makesRouter(each))) return false;
    const brought = this.draft.bring(origin, names);
    for (const statement of brought ?? []) this.carried.add(statement);
    return Boolean(brought);
  }
}

export const makesRouter = (node: Node): boolean =>
  node.type !== "ImportDeclaration" && namesIn(node).some((name) => /^create(Browser|Hash|Memory)?Router$/.test(name));

/** Outside any function. */
export function awaits(node: Node): boolean {
  const inner = new Set(nodesIn(node).flatMap((each) => ("params" in each ? nodesIn(each) : [])));
  return nodesIn(node).some((each) => each.type === "AwaitExpression" && !inner.has(each));
}
