import type { Routing } from "../../routing/rules";

export interface Upstream {
  name: string;
  url: URL;
  address: string;
}

/** The servers that vercel.json forwards to, by the origin that it names. */
export function toUpstreams(routing: Routing, zone: string | undefined): Map<string, Upstream> {
  const origins = new Set(routing.rewrites.flatMap((rule) => rule.origin ?? []));
  return new Map(
    Array.from(origins, (origin, index) => {
      const url = toUrl(origin === routing.zoneOrigin && zone ? zone : origin);
      const address = `${url.hostname}:${url.port || (url.protocol === "https:" ? 443 : 80)}`;
      return [origin, { name: `blogzone_${index + 1}`, url, address }];
    }),
  );
}

function toUrl(given: string): URL {
  const text = given.trim();
  const url = URL.parse(text.includes("://") ? text : `http://${text}`);
  if (!url || !/^https?:$/.test(url.protocol) || !/^([\w.-]+|\[[\da-f:]+\])$/.test(url.hostname)) {
    throw new Error(`The zone must be an origin, like http://127.0.0.1:3001, not ${JSON.stringify(given)}.`);
  }
  if (url.hostname.endsWith(".example")) {
    throw new Error(`${url.origin} is a placeholder. Give the zone's origin, like --zone http://127.0.0.1:3001.`);
  }
  return url;
}
