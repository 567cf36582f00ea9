import { StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { BrowserRouter } from "react-router-dom";
import { answerWorker } from "./answer-worker";
import { App } from "./app";
import { setBlogPath } from "./lib/blog-client";
import { BLOG_PATH } from "./theme/blog-path";
import "./styles.css";

answerWorker();
setBlogPath(BLOG_PATH);

const root = document.getElementById("root");
if (!root) throw new Error("index.html has no #root element");

// At once, so that the first frame after a page of the blog has the header.
flushSync(() =>
  createRoot(root).render(
    <StrictMode>
      <BrowserRouter>
        <App />
      </BrowserRouter>
    </StrictMode>,
  ),
);
