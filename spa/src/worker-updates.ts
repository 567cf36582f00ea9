import { useEffect } from "react";

/** Tells a new service worker that this page needs no rescue: see public/sw-blog.js. */
export function answerWorker() {
  navigator.serviceWorker?.addEventListener("message", (event) => {
    if (event.data === "knows-blog?") event.ports[0]?.postMessage(true);
  });
}

/**
 * For the not-found page. An outdated worker shows it for a route or a zone that came after its build, so the address
 * is tried again when the next worker takes over, unless the visitor has typed something.
 */
export function useRetryWithNewWorker() {
  useEffect(() => {
    if (!navigator.serviceWorker?.controller) return;
    const waiting = new AbortController();
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload(), waiting);
    document.addEventListener("input", () => waiting.abort(), waiting);
    return () => waiting.abort();
  }, []);
}
