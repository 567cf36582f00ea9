import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { BrowserRouter } from "react-router-dom";
import { App } from "./app";
import { isOtherZone } from "./zones";
import "./styles.css";

// A page of the SPA's own must never be reloaded by a new service worker: see public/sw-blog.js.
navigator.serviceWorker?.addEventListener("message", (event) => {
  if (event.data === "knows-blog?" && !isOtherZone(location.href)) event.ports[0]?.postMessage(true);
});

const root = document.getElementById("root");
if (!root) throw new Error("index.html has no #root element");

createRoot(root).render(
  <StrictMode>
    <BrowserRouter>
      <App />
    </BrowserRouter>
  </StrictMode>,
);
