// Renders each component once, so that one that cannot render is known before a reader asks for it.
import type { ListLayoutProps, Post, SlotProps } from "../../../blog/slots";
import { messageOf } from "../../log";
import { isBlank } from "../../slots/markup";
import { COLLECT_STYLES } from "../../slots/names";
import type { Renderer } from "../../slots/renderer";

export interface Checked {
  /** The HTML of the header and the footer. */
  rendered: Record<string, string>;
  /** Their CSS-in-JS, as <style> elements. */
  styles: string;
  /** These fail a production build. */
  faults: string[];
  warnings: string[];
}

const FRAME = ["Header", "Footer"];
const NEEDS_BROWSER = /\b(window|document|navigator|self|location|history|HTML\w*Element|\w+Observer) is not defined/;
const WAITS = /suspended while/;

function fixFor(cause: string, file: string): string {
  if (NEEDS_BROWSER.test(cause))
    return "Read that in an effect, or import the part that needs a browser with React's lazy(), inside <Suspense>.";
  if (WAITS.test(cause)) return "It waits for data, which the server does not fetch. Put that part inside <Suspense>.";
  return `If it needs a provider, add that to Providers in ${file}. If it needs props, export a component there that gives them.`;
}

/** `onUnknown` hears of a look at what only a real post can tell. */
function sampleProps(path: string, onUnknown: () => void): Record<string, object> {
  const day = { utc: "2026-01-31T12:00:00Z", label: "31 January 2026" };
  const term = { name: "News", path };
  const known = {
    ...{ id: 1, type: "post", title: "A post", path, excerpt: "Its words.", published: day, modified: day },
    ...{ author: term, image: { src: "/a.png", alt: "" }, categories: [term], tags: [term], readingMinutes: 1 },
  };
  const unknown = (): Record<string, never> => onUnknown() ?? {};
  const post = Object.defineProperties(known, { fields: { get: unknown }, terms: { get: unknown } }) as unknown as Post;
  const list: ListLayoutProps["list"] = { kind: "index", title: "Blog", description: "", topics: [] };
  return {
    ...{ Header: {}, Footer: {}, Head: {}, BeforePost: { post }, AfterPost: { post } },
    PostCard: { post, lead: false },
    PostLayout: { post, related: [post] },
    ListLayout: { list, posts: [post], pagination: { page: 1 } },
  };
}

const PARTS: Record<string, string[]> = {
  PostLayout: ["header", "picture", "body", "footer", "comments", "related"],
  ListLayout: ["header", "posts", "pagination"],
};

interface Options {
  file: string;
  names: string[];
  live: string[];
  path: string;
}

export function checkComponents(renderer: Renderer, { file, names, live, path }: Options): Checked {
  const checked: Checked = { rendered: {}, styles: "", faults: [], warnings: [] };
  let isUnsure = false;
  const samples = sampleProps(path, () => {
    isUnsure = true;
  });
  const shared: SlotProps = { page: { kind: "post", path }, language: "en", root: path, translations: [] };

  function attempt(name: string, work: () => unknown): boolean {
    isUnsure = false;
    try {
      work();
      return true;
    } catch (error) {
      const cause = messageOf(error).replace(/\.$/, "");
      // The browser may render it yet, but a page must have its header and footer at first paint.
      const canWait =
        live.includes(name) && (WAITS.test(cause) || (NEEDS_BROWSER.test(cause) && !FRAME.includes(name)));
      const line = `${name} cannot render on the server: ${cause}. ${fixFor(cause, file)}`;
      if (!isUnsure) checked[canWait ? "warnings" : "faults"].push(line);
      return false;
    }
  }

  for (const name of FRAME.filter((each) => names.includes(each))) checked.rendered[name] = "";
  const isReady =
    attempt("Providers", () => renderer.exported("Providers")) && attempt(COLLECT_STYLES, renderer.beginPage);
  if (!isReady) return checked;
  const [frame, rest] = [renderer.beginPage(), renderer.beginPage()];
  for (const [place, name] of names.entries()) {
    attempt(name, () => {
      // What a block holds is the editor's to say.
      if (!samples[name]) return renderer.exported(name);
      const isFrame = FRAME.includes(name);
      const html = (isFrame ? frame : rest).render(
        name,
        { ...shared, ...samples[name] },
        { place, parts: PARTS[name] },
      );
      if (isFrame) checked.rendered[name] = html;
      if (name === "Header" && isBlank(html))
        checked.warnings.push(
          "Header renders nothing on the server, as when a provider holds its children back, so it shows only once its script has run.",
        );
    });
  }
  const { before, after } = frame.styles();
  return { ...checked, styles: before + after };
}
