// biome-ignore-all lint/security/noDangerouslySetInnerHtml: React made it, from the site's own components
import { type ReactNode, useContext } from "react";
import { build } from "../instance";
import { hasSlot, renderSlot } from "./components";
import { fromBlog } from "./links";
import { isBlank, withWrappersMarked } from "./markup";
import { type Rendering, RenderingContext, renderIn } from "./page";

interface Filled {
  /** Absent if the component threw. */
  html?: string;
  /** For the element round it. */
  attributes: Record<string, string>;
}

function fill(rendering: Rendering, name: string, own: object = {}, parts: string[] = []): Filled {
  const props = { ...rendering.props, ...own };
  const isLive = Boolean(build().app?.live[name]);
  if (isLive) rendering.live.add(name);
  const place = rendering.count++;
  const html = renderSlot(rendering.page, name, props, { place, parts, isLive });
  const forBrowser = { "data-bz-props": JSON.stringify(props), "data-bz-place": String(place) };
  return {
    html: isLive && html ? withWrappersMarked(html) : html,
    attributes: { "data-bz-slot": name, ...(isLive && forBrowser) },
  };
}

/** Holds the blog's own elements, which alone get its styles. */
export const Region = ({ children }: { children: ReactNode }): ReactNode => <div className="bz">{children}</div>;

interface SlotProps {
  name: string;
  props?: () => object;
  /** A `span` may stand in a paragraph. */
  as?: "div" | "span";
  /** The blog's own, for a site that has no such component, or whose component throws. */
  children?: ReactNode;
}

/** A component among the blog's own elements. */
export function Slot({ name, props, as: Tag = "div", children }: SlotProps): ReactNode {
  const rendering = useContext(RenderingContext);
  if (!hasSlot(name)) return children;
  const { html, attributes } = fill(rendering, name, props?.());
  if (html === undefined) return <Tag {...attributes}>{children}</Tag>;
  return <Tag className="bz-app" {...attributes} dangerouslySetInnerHTML={{ __html: html }} />;
}

/** The header or the footer. */
export function FrameSlot({ name, children }: { name: "Header" | "Footer"; children: ReactNode }): ReactNode {
  const rendering = useContext(RenderingContext);
  const stock = <Region>{children}</Region>;
  if (!hasSlot(name)) return stock;
  const { html, attributes } = fill(rendering, name);
  // A provider may hold its children back until it has run in a browser.
  if (html === undefined || (name === "Header" && isBlank(html))) {
    return (
      <div {...attributes} data-bz-state={build().app?.live[name] ? "awaited" : "failed"}>
        {stock}
      </div>
    );
  }
  const isOwn = (id: string): boolean => html.includes(` id="${id}"`);
  const linked = html.replace(/(?<=<a(?: [^<>]*)? href=")#[^"]+/g, (href) => fromBlog(href, isOwn));
  const floats = name === "Header" && build().app?.headerFloats;
  return <div {...attributes} {...(floats && { "data-bz-floats": "" })} dangerouslySetInnerHTML={{ __html: linked }} />;
}

interface LayoutSlotProps {
  name: "PostLayout" | "ListLayout";
  props: object;
  parts: Record<string, ReactNode>;
}

/** A component round the blog's own elements. */
export function LayoutSlot({ name, props, parts }: LayoutSlotProps): ReactNode {
  const rendering = useContext(RenderingContext);
  const unplaced = new Set(Object.keys(parts));
  const { html, attributes } = fill(rendering, name, props, [...unplaced]);
  function place(part: string): string {
    if (!unplaced.delete(part)) return "";
    return `<div class="bz" data-bz-part="${part}">${renderIn(rendering, parts[part])}</div>`;
  }
  const rest = (): string => [...unplaced].map(place).join("");
  const placed = html?.replace(/<div data-bz-holds="(\w+)">/g, (tag, part) => tag + place(part)) ?? rest();
  // In the browser, the layout may come to show them.
  const spare = build().app?.live[name] && unplaced.size ? `<div hidden>${rest()}</div>` : "";
  return <div {...attributes} dangerouslySetInnerHTML={{ __html: placed + spare }} />;
}
