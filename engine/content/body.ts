// Puts a record's text through the HTML pipeline, and keeps the result for as long as the record is in memory.
import { config, settings } from "../config";
import { parseContent } from "../html";
import type { FormOptions } from "../html/forms/contact";
import { perInstance } from "../instance";
import type { Body } from "../model/content";
import type { Relinker } from "../wordpress/relink";
import { optimiserGets, type SiteFacts } from "../wordpress/site-facts";

type Parsed = ReturnType<typeof parseContent>;

export interface Setting {
  relinker: Relinker;
  hasLeadImage: boolean;
  facts?: Pick<SiteFacts, "closedUploads">;
  forms?: Partial<FormOptions>;
}

const allowedHosts = perInstance(() => config().allow.flatMap((origin) => /^https:\/\/(.+)/.exec(origin)?.[1] ?? []));

export function renderBody(content: Parsed, { relinker, hasLeadImage, facts = {}, forms }: Setting): Promise<Body> {
  return content.render({
    relink: relinker.relink,
    fileUrl: (src) => (facts.closedUploads ? relinker.hosts.publicFile(src) : relinker.hosts.reachableFile(src)),
    canOptimise: (url) => optimiserGets(url, facts),
    embedHosts: [...settings().embedHosts, ...allowedHosts()],
    ...forms,
    hasLeadImage,
  });
}

export interface Text {
  /** So that they can be looked up before `render` rewrites them. */
  links: string[];
  render(setting: Setting): Promise<Body>;
}

const rendered = perInstance(() => new WeakMap<object, Map<string, { links: string[]; inputs: string; body: Body }>>());

/** `name` tells apart the texts of one `owner`. Any change of the catalogue makes a page anew, but seldom its text. */
export function textOf(owner: object, name: string, html: () => string): Text {
  const texts = rendered().get(owner) ?? new Map();
  rendered().set(owner, texts);
  const known = texts.get(name);
  const parsed = known ? undefined : parseContent(html());
  const links: string[] = (known ?? parsed).links;
  return {
    links,
    async render(setting) {
      const { relinker, hasLeadImage, facts, forms } = setting;
      const inputs = JSON.stringify([
        links.map(relinker.relink),
        relinker.hosts.publicFile("/"),
        hasLeadImage,
        facts?.closedUploads,
        forms,
      ]);
      const body = known?.inputs === inputs ? known.body : await renderBody(parsed ?? parseContent(html()), setting);
      texts.set(name, { links, inputs, body });
      return body;
    },
  };
}
