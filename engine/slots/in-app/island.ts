import type { SlotProps } from "../../../blog/slots";
import { ROOT_TAG } from "../names";
import { noteAttributes } from "./attributes";
import type { Slot } from "./early";
import { noteReader, successorOf } from "./reader";

/** React 19 writes these ahead of what it renders, and looks for them there. */
const HOISTED = "link, style[data-precedence]";

/** One place where the server rendered a component that is to come alive. */
export class Island {
  readonly name: string;
  readonly props: SlotProps;
  readonly place: number;
  /** What a layout holds of the blog's own. */
  readonly parts = new Map<string, HTMLElement>();
  /** React's. It is empty if the server could not render the component. */
  readonly container: Element;
  private readonly served: string;
  private readonly servedClass: string;

  constructor(readonly element: Slot) {
    this.name = element.dataset.bzSlot ?? "";
    this.props = JSON.parse(element.dataset.bzProps ?? "");
    this.place = Number(element.dataset.bzPlace);
    for (const part of element.querySelectorAll<HTMLElement>("[data-bz-part]"))
      this.parts.set(part.dataset.bzPart ?? "", part);
    this.served = element.innerHTML;
    this.servedClass = element.className;
    this.container =
      [...element.querySelectorAll(ROOT_TAG)].find((each) => each.closest("[data-bz-slot]") === element) ??
      element.appendChild(document.createElement(ROOT_TAG));
  }

  /** The elements that the providers drew round the component, outermost first. */
  get wrappers(): Element[] {
    return [...this.element.querySelectorAll("[data-bz-wraps]")].filter((each) => each.contains(this.container));
  }

  /** Call it before React renders, and what it returns once React has. */
  prepare(): () => void {
    const { container, element } = this;
    const elements = (): Element[] => [...container.querySelectorAll("*")];
    const isOwn = (each: Element): boolean => !this.parts.size || !each.closest("[data-bz-part]");
    const before = elements();
    const correctAttributes = noteAttributes(before.filter(isOwn));
    const restoreReader = noteReader(container, elements, isOwn);
    const restoreScroll = this.noteScroll();
    return () => {
      // What stood in for the component goes, and so does this slot's copy of what the providers draw beside it.
      for (const kept of [container, ...this.wrappers]) {
        for (const other of [...(kept.parentNode?.childNodes ?? [])])
          if (other !== kept && !(other as Element).matches?.(HOISTED)) other.remove();
      }
      if (element.closest(".bz")) element.className = "bz-app";
      // Once React has finished, and before the next paint.
      queueMicrotask(() => {
        if (element.dataset.bzState === "failed") return;
        correctAttributes();
        element.dataset.bzState = "live";
        restoreReader();
        restoreScroll();
        // The component's effects, and its answer to what was typed, come first.
        setTimeout(() => this.release((old) => successorOf(old, before, elements())));
      });
    };
  }

  /** A layout that React replaces takes the post out of the page for a moment, and the browser loses its place. */
  private noteScroll(): () => void {
    const holders = [...this.parts.values()].map((part) => [part, part.parentNode] as const);
    const blocks = holders.flatMap(([part]) => [...part.querySelectorAll("h1, h2, h3, p, li, img, pre")]);
    let anchor: { block?: Element; top: number } = { top: 0 };
    function note(): void {
      const block = scrollY ? blocks.find((each) => each.getBoundingClientRect().bottom > 0) : undefined;
      anchor = { block, top: block?.getBoundingClientRect().top ?? 0 };
    }
    note();
    addEventListener("scroll", note);
    return () => {
      removeEventListener("scroll", note);
      if (anchor.block?.isConnected && holders.some(([part, holder]) => part.parentNode !== holder))
        scrollBy({ top: anchor.block.getBoundingClientRect().top - anchor.top, behavior: "instant" });
    };
  }

  private release(current: (old: HTMLElement) => HTMLElement | undefined): void {
    const { target, submitter } = this.element.bzHeld ?? {};
    const element = target && current(target);
    if (!(element instanceof HTMLFormElement)) return void element?.click();
    const button = (submitter && current(submitter)) as HTMLButtonElement | undefined;
    element.requestSubmit(button?.form === element ? button : null);
  }

  placePart(name: string, holder: HTMLElement | null): void {
    const part = this.parts.get(name);
    if (part && holder && part.parentNode !== holder) holder.append(part);
  }

  /** The server's HTML stays, or comes back if React has taken it away. */
  giveUp(wasTaken = false): void {
    const { element } = this;
    element.dataset.bzState = "failed";
    if (!wasTaken) return;
    Object.assign(element, { innerHTML: this.served, className: this.servedClass });
    for (const [name, part] of this.parts) element.querySelector(`[data-bz-part="${name}"]`)?.replaceWith(part);
  }
}
