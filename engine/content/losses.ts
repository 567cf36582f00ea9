// What the blog leaves out of one post, for Preview and for `blogzone audit`.

import { siteIndex } from "../catalogue/site";
import { parseContent } from "../html";
import { serialise } from "../html/tree";
import { excerpt, findLosses, type Loss } from "../losses";
import type { Body } from "../model/content";
import { isOnBlog } from "../model/urls";
import type { PostAnswer } from "../model/views";
import { wordsIn } from "../views/fields";
import type { Hosts } from "../wordpress/hosts";
import type { RestPost } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";

/** A last segment with an extension names a file, unless it is how the site's permalinks end. */
const IS_FILE = /\.(?!html?$)\w{2,5}$/;

export function lossesOf(post: RestPost, path: string, body: Body, hosts: Hosts): Loss[] {
  const written = post.content.rendered;
  // No reader misses what WordPress's page hides too.
  const hidden = serialise({ type: "root", children: parseContent(written).hidden });
  return findLosses(written, `${body.html}<style>${body.css ?? ""}</style>${hidden}`, {
    path,
    isOwn: (address) => hosts.isOwn(address),
    isOnBlog,
    isWordPressPage(address) {
      const link = /^(?:https?:)?\/\//i.test(address) && hosts.isOwn(address) ? hosts.inner(address) : undefined;
      return Boolean(link?.certain) && !IS_FILE.test(link?.slugs.at(-1) ?? "");
    },
  });
}

/** `answer` is the page that was made of `post`. */
export function lossesIn(post: RestPost, { view }: PostAnswer): Loss[] {
  const { path, body, fields = {} } = view.post;
  const words = body && !body.html.trim() ? wordsIn({ kind: "group", fields }) : [];
  if (words.length > 0) {
    return [
      { cause: "only-fields", kind: "words", level: "changed", example: excerpt(words.join(" ")), count: words.length },
    ];
  }
  return body ? lossesOf(post, path, body, hostsOf(siteIndex(), post)) : [];
}
