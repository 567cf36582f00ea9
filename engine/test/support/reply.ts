import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { parseXml } from "@rgrove/parse-xml";
import { type CheerioAPI, load } from "cheerio";

export interface RequestOptions {
  method?: string;
  headers?: Record<string, string | undefined>;
  body?: string;
}

/** One request. Unlike `fetch`, it sends the path and every header just as given. */
export function send(origin: string, path: string, { method, headers, body }: RequestOptions = {}): Promise<Reply> {
  const given = Object.fromEntries(Object.entries(headers ?? {}).filter(([, value]) => value !== undefined));
  return new Promise((resolve, reject) => {
    request(origin, { path, method, headers: given, agent: false }, (response) => {
      buffer(response).then((bytes) => resolve(new Reply(response.statusCode, response.headers, bytes)), reject);
    })
      .on("error", reject)
      .end(body);
  });
}

/** A response, read as a reader without JavaScript would read it. */
export class Reply {
  readonly text: string;
  #document?: CheerioAPI;

  constructor(
    readonly status: number,
    readonly headers: Record<string, string>,
    readonly bytes: Buffer,
  ) {
    this.text = bytes.toString();
  }

  get json() {
    return JSON.parse(this.text);
  }

  /** Throws on XML that is not well formed. */
  get $(): CheerioAPI {
    const xml = /xml/.test(this.headers["content-type"] ?? "");
    if (xml && !this.#document) parseXml(this.text);
    this.#document ??= load(this.text, { xml });
    return this.#document;
  }

  /** The text, or one attribute, of each match. */
  all(selector: string, attribute?: string): string[] {
    const matches = this.$(selector).toArray();
    return matches.map((match) => (attribute ? this.$(match).attr(attribute) : this.$(match).text().trim()));
  }

  meta(name: string): string | undefined {
    return this.all(`head meta[name="${name}"], head meta[property="${name}"]`, "content")[0];
  }

  get title(): string {
    return this.all("head title").join(" | ");
  }

  get heading(): string {
    return this.all("main h1").join(" | ");
  }

  /** Joined, so that a second canonical fails any comparison. */
  get canonical(): string {
    return this.all("head link[rel=canonical]", "href").join(" | ");
  }

  get content(): string {
    return this.all(".content").join(" | ");
  }

  /** Where the cards of a list lead. */
  get listed(): string[] {
    return this.all(".listing .card h2 a", "href");
  }

  get graph() {
    return this.all('head script[type="application/ld+json"]').flatMap((json) => JSON.parse(json)["@graph"]);
  }

  node(type: string) {
    return this.graph.find((node) => [node["@type"]].flat().includes(type));
  }
}
