// Much of what WordPress sends relies on a script or on its theme. These steps rewrite it into markup that stands
// alone. They see the HTML as it was written, and what they make is sanitised like the rest.
import type { Root } from "hast";
import { repairBlocks } from "./blocks";
import { repairClassicMarkup } from "./classic";
import { repairDropdowns } from "./dropdowns";
import { repairEmbeds } from "./embeds";
import { repairLazyMedia } from "./lazy-media";

export function repair(tree: Root): void {
  repairLazyMedia(tree);
  repairEmbeds(tree);
  repairDropdowns(tree);
  repairBlocks(tree);
  repairClassicMarkup(tree);
}
