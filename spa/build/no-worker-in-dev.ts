import type { Plugin } from "vite";

const REMOVE_SELF = `
self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", async () => {
  await self.registration.unregister();
  for (const page of await self.clients.matchAll()) page.navigate(page.url);
});`;

/** `npm start` leaves a service worker on the same port, which would hide `npm run dev` behind the old build. */
export function noWorkerInDev(): Plugin {
  return {
    name: "blogzone:no-worker-in-dev",
    configureServer({ middlewares }) {
      middlewares.use("/sw.js", (_, response) => {
        response.setHeader("Content-Type", "text/javascript").end(REMOVE_SELF);
      });
    },
  };
}
