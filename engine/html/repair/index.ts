// Much of what WordPress sends relies on a script or on its theme. These steps rewrite it into markup that stands
// alone. They see the HTML as it was written, and what they make is sanitised like the rest.
import type { Root } from "hast";
import { repairAccordions } from "./accordions";
import { repairBlocks } from "./blocks";
import { repairButtons } from "./buttons";
import { repairClassicMarkup } from "./classic";
import { repairCodeBoxes } from "./code-boxes";
import { repairColumns } from "./columns";
import { repairCounters } from "./counters";
import { repairDropdowns } from "./dropdowns";
import { repairEmbeds } from "./embeds";
import { repairTiledGalleries } from "./galleries";
import { repairIcons } from "./icons";
import { repairLazyMedia } from "./lazy-media";
import { hideMessages } from "./messages";
import { repairNotes } from "./notes";
import { repairShortcodes } from "./shortcodes";
import { repairSlideshows } from "./slideshows";
import { repairTabs, unfoldOtherPanels } from "./tabs";
import { repairTex } from "./tex";
import { repairVideos } from "./videos";
import { repairVisibility } from "./visibility";

export function repair(tree: Root): void {
  repairShortcodes(tree);
  repairNotes(tree);
  hideMessages(tree);
  repairVisibility(tree);
  repairCodeBoxes(tree);
  repairTex(tree);
  repairVideos(tree);
  repairLazyMedia(tree);
  repairSlideshows(tree);
  repairEmbeds(tree);
  repairDropdowns(tree);
  repairTabs(tree);
  repairAccordions(tree);
  unfoldOtherPanels(tree);
  repairCounters(tree);
  repairButtons(tree);
  repairIcons(tree);
  repairColumns(tree);
  repairTiledGalleries(tree);
  repairBlocks(tree);
  repairClassicMarkup(tree);
}
