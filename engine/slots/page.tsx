// What the slots of one page share while it is rendered.
import { createContext, type ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server.edge";
import type { SlotProps } from "../../blog/slots";
import { build } from "../instance";
import { hasSlot, renderSlot } from "./components";

export interface Rendering {
  /** Set by the document, before any slot is rendered. */
  props: SlotProps;
  live: Set<string>;
  /** How many slots there have been, which keeps their ids apart. */
  count: number;
  globalStyles: Set<string>;
}

const begin = (): Rendering => ({
  props: { page: { kind: "notice", path: "/" }, language: "en", root: "/", translations: [] },
  live: new Set(),
  count: 0,
  globalStyles: new Set(),
});

export const RenderingContext = createContext(begin());

export const renderIn = (rendering: Rendering, node: ReactNode): string =>
  renderToStaticMarkup(<RenderingContext value={rendering}>{node}</RenderingContext>);

function scriptTags(live: Set<string>): string {
  const { app } = build();
  if (!app || live.size === 0) return "";
  const files = new Set([...live].flatMap((name) => app.live[name] ?? []));
  return renderToStaticMarkup(
    <>
      <script type="module" src={app.script} />
      {[...files].map((file) => (
        <link key={file} rel="modulepreload" href={file} />
      ))}
    </>,
  );
}

/** The scripts are known only once the body has been rendered. */
export function renderPage(page: ReactNode): string {
  const rendering = begin();
  const html = renderIn(rendering, page);
  const { app } = build();
  if (!app) return html;
  const head = hasSlot("Head") ? renderSlot("Head", rendering.props) : "";
  const added = [app.page.head, head, scriptTags(rendering.live)].join("");
  return html.replace("</head>", () => `${added}</head>`);
}
