// This site's components. The log names one that throws, once.
import type { SlotProps } from "../../blog/slots";
import { settings } from "../config";
import { build, perInstance } from "../instance";
import { log, messageOf } from "../log";
import { loadRenderer, type Renderer } from "./renderer";

const state = perInstance((): { renderer?: Renderer; loading?: Promise<void> } => ({}));
const failed = perInstance(() => new Set<string>());

export const hasSlot = (name: string): boolean => Boolean(build().app?.names.includes(name));

function note(name: string, error: unknown): void {
  if (failed().has(name)) return;
  failed().add(name);
  const outcome = build().app?.live[name] ? "so only a browser with JavaScript may show it" : "so it is left out";
  log(`The component ${name} threw on the server, ${outcome}: ${messageOf(error)}`);
}

/** Rendering cannot wait, so this comes first. */
export function loadComponents(): Promise<void> | undefined {
  const { app } = build();
  state().loading ??=
    app &&
    loadRenderer(app.server, settings().siteUrl).then(
      (loaded) => {
        state().renderer = loaded;
      },
      (error: unknown) => {
        for (const name of app.names) note(name, error);
      },
    );
  return state().loading;
}

/** Gives nothing if the component throws. */
export function renderSlot(name: string, props: SlotProps, parts?: string[], ids?: string): string | undefined {
  try {
    return state().renderer?.(name, props, parts, ids);
  } catch (error) {
    note(name, error);
    return undefined;
  }
}
