// This site's components. The log names one that throws, once.
import type { SlotProps } from "../../blog/slots";
import { settings } from "../config";
import { build, perInstance } from "../instance";
import { messageOf } from "../log";
import { logOnce } from "../log-once";
import { loadRenderer, type Renderer } from "./renderer";

const state = perInstance((): { renderer?: Renderer; loading?: Promise<void> } => ({}));

export const hasSlot = (name: string): boolean => Boolean(build().app?.names.includes(name));

function note(name: string, error: unknown): void {
  const subject = `The component ${name}`;
  const outcome = build().app?.live[name] ? "so only a browser with JavaScript may show it" : "so it is left out";
  logOnce(`${subject} threw on the server, ${outcome}: ${messageOf(error)}`, { cause: "threw", subject });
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
