// biome-ignore-all lint/security/noDangerouslySetInnerHtml: our own tags and code
// What the slots of one page share while it is rendered.
import { createContext, type ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server.edge";
import type { SlotProps } from "../../blog/slots";
import { build } from "../instance";
import { beginPage, hasSlot, renderSlot } from "./components";
import type { PageRenderer } from "./renderer";

export interface Rendering {
  /** Set by the document, before any slot is rendered. */
  props: SlotProps;
  live: Set<string>;
  /** How many slots there have been, which keeps their ids apart. */
  count: number;
  page?: PageRenderer;
}

const begin = (): Rendering => ({
  props: { page: { kind: "notice", path: "/" }, language: "en", root: "/", translations: [] },
  live: new Set(),
  count: 0,
});

export const RenderingContext = createContext(begin());

export const renderIn = (rendering: Rendering, node: ReactNode): string =>
  renderToStaticMarkup(<RenderingContext value={rendering}>{node}</RenderingContext>);

const scriptTags = (entry: string, files: string[]): string =>
  renderToStaticMarkup(
    <>
      <script type="module" src={entry} />
      {files.map((file) => (
        <link key={file} rel="modulepreload" href={file} />
      ))}
    </>,
  );

function earlyScript(live: Set<string>): string {
  const { app } = build();
  if (!app || live.size === 0) return "";
  const files = new Set([...live].flatMap((name) => app.live[name] ?? []));
  return renderToStaticMarkup(
    <>
      <template dangerouslySetInnerHTML={{ __html: scriptTags(app.script, [...files]) }} />
      <script dangerouslySetInnerHTML={{ __html: app.early }} />
    </>,
  );
}

/** The scripts and the CSS-in-JS are known only once the body has been rendered. */
export function renderPage(page: ReactNode): string {
  const rendering = { ...begin(), page: beginPage() };
  const html = renderIn(rendering, page);
  const { app } = build();
  if (!app) return html;
  const head = hasSlot("Head") ? renderSlot(rendering.page, "Head", rendering.props, { place: rendering.count }) : "";
  const { before = "", after = "" } = rendering.page?.styles() ?? {};
  const added = [app.page.head, after, head, earlyScript(rendering.live)].join("");
  return html
    .replace("</head>", () => `${added}</head>`)
    .replace(/<link rel="stylesheet"|<\/head>/, (tag) => before + tag);
}
