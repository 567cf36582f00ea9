import { useEffect, useRef } from "react";

const filesOf = (page: Document): string[] =>
  [...page.querySelectorAll('script[src^="/assets/"], link[rel=stylesheet][href^="/assets/"]')].map(
    (tag) => tag.getAttribute("src") ?? tag.getAttribute("href") ?? "",
  );

const running = filesOf(document);

async function isOutdated(signal: AbortSignal): Promise<boolean> {
  // The query takes it past the service worker's copy.
  const reply = await fetch("/index.html?newest", { cache: "no-cache", signal });
  const newest = filesOf(new DOMParser().parseFromString(await reply.text(), "text/html"));
  return newest.some((file) => !running.includes(file));
}

const typedIn = new Set<HTMLInputElement>();
// A tick or a choice from a list is a plain Event.
document.addEventListener(
  "input",
  (event) => event instanceof InputEvent && typedIn.add(event.target as HTMLInputElement),
  true,
);

/** A field that has left the page has taken its text with it. A rich-text editor has no `value`. */
const holdsTypedText = (): boolean =>
  [...typedIn].some((field) => field.isConnected && (field.value ?? field.textContent));

const isField = (target: unknown): boolean =>
  target instanceof HTMLElement && target.matches("input, textarea, :read-write");

/** The page stays in use until the new one arrives. If the visitor turns to a field meanwhile, this stops and resolves. */
export function reloadUnlessTyping(): Promise<void> {
  const listening = new AbortController();
  return new Promise((resolve) => {
    function keepPage({ target }: Event) {
      if (!isField(target)) return;
      listening.abort();
      window.stop();
      resolve();
    }
    for (const name of ["focusin", "input"])
      addEventListener(name, keepPage, { capture: true, signal: listening.signal });
    location.reload();
  });
}

/**
 * The router moves between pages without the server, so an open tab would stay on its release for good. After each such
 * move this asks for a newer one, and loads it. While the page holds typed text, it waits for a later move.
 */
export function useNewestRelease(pathname: string) {
  const previous = useRef(pathname);
  useEffect(() => {
    if (previous.current === pathname) return;
    previous.current = pathname;
    const request = new AbortController();
    isOutdated(request.signal).then(
      (outdated) => (outdated && !holdsTypedText() ? reloadUnlessTyping() : undefined),
      // Offline, or moved on.
      () => {},
    );
    return () => request.abort();
  }, [pathname]);
}
