// What a reader has done in a component before its script came. React does not know of it, and where the browser
// renders other elements than the server did, it replaces them.
type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** By these an element is known again. An id or a name from `useId` may have changed. */
const MARKS = ["name", "id", "aria-label", "placeholder", "href", "autocomplete", "class"];

const kindOf = (element: Element): string => `${element.localName} ${element.getAttribute("type")}`;

/** The element itself if it is still in the page, or else the new one that is most like it. */
export function successorOf<T extends Element>(old: T, before: Element[], after: Element[]): T | undefined {
  if (old.isConnected) return old;
  const [were = [], are = []] = [before, after].map((all) => all.filter((each) => kindOf(each) === kindOf(old)));
  const labelOf = (element: Element): unknown => (element as Field).labels?.[0]?.textContent ?? element.textContent;
  const likeness = (other: Element): number =>
    MARKS.filter((name) => old.getAttribute(name) === other.getAttribute(name)).length +
    Number(labelOf(old) === labelOf(other)) +
    Number(were.indexOf(old) === are.indexOf(other)) / 2;
  const scores = are.map(likeness);
  return are[scores.indexOf(Math.max(...scores))] as T | undefined;
}

/** React tells of a change only if the value differs from the last that a script assigned. */
function enter(field: Field, property: "value" | "files", value: unknown): void {
  if (property === "value") field.value = value ? "" : " ";
  Reflect.set(Object.getPrototypeOf(field), property, value, field);
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
}

type Redo = (element: never) => void;

function entryOf(field: Element): Redo | undefined {
  if (field instanceof HTMLSelectElement) {
    const options = [...field.options];
    const chosen = options.filter(({ selected }) => selected).map(({ value }) => value);
    const usual = options.filter(({ defaultSelected }) => defaultSelected).map(({ value }) => value);
    if (String(chosen) === String(usual.length || field.multiple ? usual : options[0]?.value)) return undefined;
    return (to: HTMLSelectElement) => {
      for (const option of to.options) option.selected = chosen.includes(option.value);
      to.dispatchEvent(new Event("change", { bubbles: true }));
    };
  }
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return undefined;
  const { type, value, defaultValue, checked, defaultChecked, files } = field as HTMLInputElement;
  if (type === "file") return files?.length ? (to: Field) => enter(to, "files", files) : undefined;
  if (type === "checkbox" || type === "radio") {
    if (checked === defaultChecked || (type === "radio" && !checked)) return undefined;
    return (to: HTMLInputElement) => Object.assign(to, { checked: !checked }).click();
  }
  return value === defaultValue ? undefined : (to: Field) => enter(to, "value", value);
}

function doneTo(element: Element, isReacts: boolean): Redo[] {
  const { scrollLeft, scrollTop, open, selectionStart, selectionEnd, selectionDirection } =
    element as HTMLInputElement & HTMLDetailsElement;
  const steps: (Redo | undefined | false)[] = [
    isReacts && entryOf(element),
    element.localName === "details" && ((to: HTMLDetailsElement) => to.toggleAttribute("open", open)),
    element === document.activeElement &&
      ((to: HTMLInputElement) => {
        if (document.activeElement === document.body) to.focus({ preventScroll: true });
        if (typeof selectionStart === "number")
          to.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
      }),
    Boolean(scrollLeft || scrollTop) && ((to: Element) => void Object.assign(to, { scrollLeft, scrollTop })),
  ];
  return steps.filter((step) => typeof step === "function");
}

const CHANGES = ["input", "focusin", "toggle", "scroll", "keyup", "pointerup"];

/** Follows the reader until what it returns is called, which does it all again. */
export function noteReader(
  area: Element,
  elements: () => Element[],
  isReacts: (element: Element) => boolean,
): () => void {
  const before = elements();
  let done: (readonly [Element, Redo[]])[] = [];
  const isServed = (): boolean => before.every(({ isConnected }) => isConnected);
  function note(): void {
    if (isServed())
      done = before.map((each) => [each, doneTo(each, isReacts(each))] as const).filter(([, steps]) => steps.length);
  }
  note();
  for (const type of CHANGES) area.addEventListener(type, note, true);
  return () => {
    for (const type of CHANGES) area.removeEventListener(type, note, true);
    for (const [old, steps] of done) {
      const element = successorOf(old, before, elements());
      if (element) for (const redo of steps) redo(element as never);
    }
  };
}
