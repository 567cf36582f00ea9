// Hydration keeps the server's attributes even where the browser renders others, as it does for a stored dark theme.
import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

/** What the reader may have changed, and what React does not write as a plain attribute. */
const STATE = /^(value|checked|selected|open|multiple|muted|autofocus|(form)?action)$/i;
const NOT_AN_ATTRIBUTE = /^(children|ref|on[A-Z].*|default[A-Z].*)$/;

function propsOf(element: Element): Record<string, unknown> | undefined {
  const key = Object.keys(element).find((name) => name.startsWith("__reactProps$"));
  return key && !element.localName.includes("-") ? Reflect.get(element, key) : undefined;
}

/** React writes each element's props on a plain element that is in no page, and so spells them as attributes. */
function withTwins(elements: Element[], use: (element: Element, twin: Element) => void): void {
  const twins = elements.map((element, key) => {
    const props = Object.entries(propsOf(element) ?? {}).filter(
      ([name]) => !NOT_AN_ATTRIBUTE.test(name) && !STATE.test(name),
    );
    const isSvg = element instanceof SVGElement;
    const twin = createElement(isSvg ? "g" : "div", Object.fromEntries(props));
    return createElement(isSvg ? "svg" : "div", { key }, twin);
  });
  const container = document.createElement("div");
  const root = createRoot(container);
  flushSync(() => root.render(twins));
  for (const [at, element] of elements.entries()) use(element, container.children[at]?.firstChild as Element);
  root.unmount();
}

/** Call it before hydration, and what it returns afterwards. An attribute that an effect has set stays. */
export function noteAttributes(elements: Element[]): () => void {
  const served = new Map(
    elements.map((element) => [element, new Map([...element.attributes].map(({ name, value }) => [name, value]))]),
  );
  function correct(element: Element, twin: Element): void {
    const before = served.get(element) ?? new Map();
    for (const name of new Set([...before.keys(), ...twin.getAttributeNames()])) {
      const [now, wanted] = [element.getAttribute(name), twin.getAttribute(name)];
      if (STATE.test(name) || now === wanted || now !== (before.get(name) ?? null)) continue;
      if (wanted === null) element.removeAttribute(name);
      else element.setAttribute(name, wanted);
    }
    const { __html } = (propsOf(element)?.dangerouslySetInnerHTML ?? {}) as { __html?: string };
    if (__html && element.innerHTML !== twin.innerHTML) element.innerHTML = __html;
  }
  return () =>
    withTwins(
      elements.filter((element) => element.isConnected && propsOf(element)),
      correct,
    );
}
