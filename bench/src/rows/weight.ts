import { gzipSync } from "node:zlib";
import { load } from "cheerio";
import { startBareNext } from "../bare-next";
import type { Bench } from "../bench";
import { POST, POST_TEXT, startBlog } from "../blog";
import { read } from "../http";
import { figure, type Result } from "../table";

const kilobytes = (texts: string[]) => texts.reduce((sum, text) => sum + (text ? gzipSync(text).length : 0), 0) / 1000;

/** What a current browser loads for a page, gzipped file by file. */
async function weigh(url: string) {
  const html = await read(url, POST_TEXT);
  const $ = load(html);
  const files = async (selector: string) => {
    const paths = new Set($(selector).map((_, element) => $(element).attr("src") ?? $(element).attr("href")));
    return kilobytes(await Promise.all([...paths].map((path) => read(new URL(path, url).href))));
  };
  return {
    html: kilobytes([html]),
    scripts: await files("script[src]:not([nomodule]), link[as=script], link[rel=modulepreload]"),
    styles: (await files("link[rel=stylesheet]")) + kilobytes([$("style").text()]),
  };
}

export async function weight(bench: Bench): Promise<Result[]> {
  const ours = await weigh((await startBlog(bench)).zone.url + POST);
  const bare = await weigh(await startBareNext(bench));
  const beyondBare = (part: "html" | "scripts") => ({
    measured: `${figure(ours[part])} against ${figure(bare[part])} KB`,
    value: ours[part] - bare[part],
    unit: "KB",
  });
  return [
    { measure: "JavaScript files on a post, beyond bare Next", ...beyondBare("scripts"), target: { atMost: 5 } },
    { measure: "HTML of a post with its inline scripts, beyond bare Next", ...beyondBare("html") },
    { measure: "CSS on a post", measured: "gzipped", value: ours.styles, unit: "KB", target: { atMost: 20 } },
  ];
}
