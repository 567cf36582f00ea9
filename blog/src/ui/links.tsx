import type { Link } from "../model/content";
import { titleOf } from "./title";

export function Links({ links }: { links: Link[] }) {
  return links.map((link, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: never reordered, and a path as the key would be sent twice
    <a key={index} href={link.path}>
      {titleOf(link)}
    </a>
  ));
}
