import { useLayoutEffect } from "react";
import { useLocation, useNavigationType } from "react-router-dom";

const SCROLLS_BY_HAND = ["wheel", "touchmove", "keydown", "pointerdown"];

const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
/** Every page that is loaded afresh has the same key, so a position that is stored for it is an earlier visit's. */
let isFreshLoad = load?.type === "navigate";

/** Storage may be blocked or full, which costs only the position. */
function withStorage<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(sessionStorage);
  } catch {
    return undefined;
  }
}

/**
 * A new page begins at its top, and Back or a reload returns to where the visitor was. The browser cannot do that here:
 * it gives up before the page has its height, which comes with a lazy route or the latest posts.
 */
export function useScrollPosition() {
  const { key, pathname, search, hash } = useLocation();
  const type = useNavigationType();
  useLayoutEffect(() => {
    history.scrollRestoration = hash ? "auto" : "manual";
    if (hash) return;
    const name = `scroll ${key} ${pathname}${search}`;
    if (isFreshLoad) withStorage((storage) => storage.removeItem(name));
    isFreshLoad = false;
    const stored = Number(withStorage((storage) => storage.getItem(name)) ?? 0);
    let target: number | undefined = type === "REPLACE" ? scrollY : stored;

    function restore() {
      if (target === undefined) return;
      scrollTo(0, target);
      if (Math.abs(scrollY - target) < 1) target = undefined;
    }
    const save = () => target === undefined && withStorage((storage) => storage.setItem(name, `${scrollY}`));
    const growth = new ResizeObserver(restore);
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true };
    restore();
    growth.observe(document.body);
    addEventListener("scroll", save, options);
    for (const event of SCROLLS_BY_HAND) addEventListener(event, () => (target = undefined), options);
    return () => {
      growth.disconnect();
      listening.abort();
    };
  }, [key, pathname, search, hash, type]);
}
