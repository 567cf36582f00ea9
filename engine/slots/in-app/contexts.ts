// React hydrates one place for each root, and a context does not cross roots. So the app's providers run once, in a root
// of their own, and each component's root provides their values again.
import {
  Component as Base,
  type Context,
  createElement,
  type ReactNode,
  useContext,
  useLayoutEffect,
  useSyncExternalStore,
} from "react";

/** As much of React's own tree as is read. No public API lists the contexts above a component. */
interface Fiber {
  tag: number;
  /** The context itself, or in React 18 its `Provider`. */
  type: Context<unknown> & { _context?: Context<unknown> };
  return: Fiber | null;
}
const PROVIDER_TAG = 10;

type Values = [Context<unknown>, unknown][];

export class Contexts {
  private values: Values = [];
  private readonly listeners = new Set<() => void>();

  readonly get = (): Values => this.values;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  set(values: Values): void {
    this.values = values;
    for (const listener of this.listeners) listener();
  }
}

function Read({ above, into }: { above: Context<unknown>[]; into: Contexts }): null {
  // biome-ignore lint/correctness/useHookAtTopLevel: the providers above a mounted component never change
  const values: Values = above.map((context) => [context, useContext(context)]);
  useLayoutEffect(() => into.set(values));
  return null;
}

/** Stands inside the providers. */
export class Capture extends Base<{ into: Contexts }> {
  override render(): ReactNode {
    const above = new Set<Context<unknown>>();
    for (let fiber = Reflect.get(this, "_reactInternals") as Fiber | null; fiber; fiber = fiber.return) {
      if (fiber.tag === PROVIDER_TAG) above.add(fiber.type._context ?? fiber.type);
    }
    return createElement(Read, { above: [...above], into: this.props.into });
  }
}

export function Provide({ from, children }: { from: Contexts; children?: ReactNode }): ReactNode {
  const values = useSyncExternalStore(from.subscribe, from.get, from.get);
  return values.reduce((inner, [{ Provider }, value]) => createElement(Provider, { value }, inner), children);
}
