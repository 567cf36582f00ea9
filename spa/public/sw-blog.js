// Part of the service worker. A worker from before the blog existed answers /blog with the old app's shell, whose code
// we cannot change. So the worker that replaces it reloads those pages, once.
//
// It asks twice before it does, because a reload could wipe a comment being typed: first the outgoing worker, then
// each page. Our worker, the blog's pages and today's SPA all answer. The old shell does not.
(() => {
  const BLOG_PATH = "/blog";
  const QUESTION = "knows-blog?";
  const PATIENCE_MS = 2000;

  const answers = (target) =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(true);
      setTimeout(resolve, PATIENCE_MS, false);
      target.postMessage(QUESTION, [port2]);
    });

  let replacesOldWorker = false;

  async function askOutgoingWorker() {
    const outgoing = self.registration.active;
    replacesOldWorker = outgoing !== null && !(await answers(outgoing));
  }

  async function reloadIfStranded(page) {
    if (!`${new URL(page.url).pathname}/`.startsWith(`${BLOG_PATH}/`) || (await answers(page))) return;
    // Going to the same URL with a fragment would only scroll. Not awaited: the request waits for activation to end.
    page.navigate(page.url.split("#")[0]).catch(() => {});
  }

  self.addEventListener("message", (event) => {
    if (event.data === QUESTION) event.ports[0].postMessage(true);
  });

  self.addEventListener("install", (event) => event.waitUntil(askOutgoingWorker()));

  self.addEventListener("activate", (event) => {
    if (!replacesOldWorker) return;
    event.waitUntil(self.clients.matchAll().then((pages) => Promise.all(pages.map(reloadIfStranded))));
  });
})();
