// Inline, in the <head> of a page with live components. It loads their script once the page has been painted, and holds
// a form or a button that is used before then.
import { ROOT_TAG } from "../names";

interface Held {
  target: HTMLElement;
  submitter?: HTMLElement | null;
}

export type Slot = HTMLElement & { bzHeld?: Held };

/** It holds the tags of the scripts, which load nothing while they are in it. */
const scripts = document.currentScript?.previousElementSibling as HTMLTemplateElement;

let isLoading = false;
function load(): void {
  if (!isLoading) document.head.append(document.importNode(scripts.content, true));
  isLoading = true;
}

/** The slot that an element belongs to, if that is still to come alive. */
function waitingSlot({ target }: Event): Slot | undefined {
  const owner = (target as Element).closest?.(`${ROOT_TAG}, .bz`);
  const slot = owner?.localName === ROOT_TAG ? owner.closest<Slot>("[data-bz-slot]") : undefined;
  return slot && slot.dataset.bzState !== "live" ? slot : undefined;
}

function hold(event: Event, held: Held): void {
  const slot = waitingSlot(event);
  if (!slot) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  slot.bzHeld = held;
  load();
}

const on = <Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => unknown): void =>
  addEventListener(type, listener, true);

on("submit", (event) => {
  const form = event.target as HTMLFormElement;
  // A form that names an address works without a script. React names `javascript:` for an action that is a function.
  const action = event.submitter?.getAttribute("formaction") ?? form.getAttribute("action") ?? "";
  if (/^(#?$|javascript:)/.test(action)) hold(event, { target: form, submitter: event.submitter });
});
on("click", (event) => {
  const button = (event.target as Element).closest?.("button");
  const worksAlone = button?.closest("a, [popovertarget], [commandfor]") || (button?.form && button.type !== "button");
  if (button && !worksAlone) hold(event, { target: button });
});
for (const type of ["pointerover", "focusin"] as const) on(type, (event) => waitingSlot(event) && load());

/** A picture or an embed that is slow to come keeps the components waiting no longer than this. */
const MOST_WAIT_MS = 2000;
// A hidden tab paints nothing.
const afterPaint = (): unknown => (document.hidden ? load() : requestAnimationFrame(() => setTimeout(load)));
addEventListener("load", afterPaint);
addEventListener("DOMContentLoaded", () => setTimeout(load, MOST_WAIT_MS));
