import { catalogue } from "../catalogue/catalogue";
import type { Card } from "../catalogue/rows";
import type { PostLink } from "../model/views";
import { findMissedId } from "../records/missed";
import { languageOf } from "../wordpress/languages";
import { isClosed } from "../wordpress/plugins/blogzone";
import { draw } from "./view";

/** The entry that a form names, if a visitor can open it. */
export async function findById(id: number): Promise<{ card: Card; link: PostLink } | undefined> {
  if (!catalogue().card(id)) await findMissedId({ kind: "post", id });
  const known = catalogue().card(id);
  return (
    known &&
    draw(languageOf(known, catalogue().index), (scene) => {
      const card = scene.catalogue.card(id);
      return card && !isClosed(card) ? { card, link: scene.link(card) } : undefined;
    })
  );
}
