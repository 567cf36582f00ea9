// What an editor is told of each cause. `{subject}` stands for the host or the shortcode.
import type { Numbers } from "../numbers";
import type { Cause } from "./causes";

export interface Explanation {
  title: string;
  reason: string;
  fix: string;
}

export const LOSS_WORDING: Record<Cause, Explanation> = {
  "button-words": {
    title: "Words on buttons",
    reason: "These buttons need a script to do anything, so the blog leaves them out with their words.",
    fix: "Use WordPress's Buttons block for a link, or its Details block for text that unfolds.",
  },
  "folded-words": {
    title: "Words that a script would reveal",
    reason: "They are hidden until a reader opens a panel or a pop-up, and its script does not run on the blog.",
    fix: "Move them to WordPress's Details or Accordion block.",
  },
  "other-words": {
    title: "Words that are left out",
    reason: "They are inside markup that the blog cannot show.",
    fix: "Move them to a Paragraph block.",
  },
  "too-long": {
    title: "The end of a very long post",
    reason: "The post is larger than the blog lays out, so its end shows as plain text, with no pictures or links.",
    fix: "Split the post, and upload any pictures that were pasted into its text.",
  },
  "blank-picture": {
    title: "Blank pictures",
    reason: "A script swaps these pictures in as a reader scrolls, and it does not run on the blog.",
    fix: "Turn off lazy loading in the theme or the speed plugin. The blog loads pictures lazily by itself.",
  },
  "background-picture": {
    title: "Background pictures",
    reason: "A stylesheet or a script places these pictures, and the blog does not have it.",
    fix: "Use a Cover or an Image block.",
  },
  "other-picture": {
    title: "Pictures that are left out",
    reason: "They are inside markup that the blog cannot show, or their address is not a web address.",
    fix: "Insert them again with an Image block.",
  },
  "missing-embed": {
    title: "Embeds that are left out",
    reason: "A script builds this player or frame, and it does not run on the blog.",
    fix: "Paste its address into an Embed block, or use a Video or an Audio block.",
  },
  shortcode: {
    title: "The shortcode [{subject}]",
    reason: "WordPress did not turn it into anything, so readers see the brackets and not what they stand for.",
    fix: "Activate the plugin that it belongs to, or replace it with blocks.",
  },
  "builder-module": {
    title: "The builder's module [{subject}]",
    reason: "The page builder makes it as WordPress's own page is shown, and sends the blog only its settings.",
    fix: "Replace it with a block, such as Latest Posts or Contact Form 7's.",
  },
  captcha: {
    title: "Forms with a captcha",
    reason: "The captcha's script may not run on the blog, so readers get a link to the form on WordPress.",
    fix: "Ask a developer to add the captcha's hosts to “allow” in blogzone.config.ts, or use Akismet or a quiz field instead.",
  },
  form: {
    title: "Forms",
    reason: "This form needs its plugin's script or WordPress's own page, so readers get at most a link to it there.",
    fix: "To show it in the post, build it with Contact Form 7.",
  },
  "provider-form": {
    title: "Forms from {subject}",
    reason: "The blog lets no other company's form in until the site allows its host.",
    fix: "Ask a developer to add https://{subject} to “allow” in blogzone.config.ts, or link to the form.",
  },
  "provider-script": {
    title: "Scripts from {subject}",
    reason: "The blog runs no other company's script until the site allows its host, so what it adds is missing.",
    fix: "Ask a developer to add https://{subject} to “allow” in blogzone.config.ts, or link to the content.",
  },
  script: {
    title: "Scripts in the post",
    reason: "The blog shares its domain with the app, so it runs no script that a post or a plugin brings.",
    fix: "If readers need what it does, ask a developer to build it into the site. If not, remove it.",
  },
  "missing-link": {
    title: "Links that are left out",
    reason:
      "Their address is of a kind that the blog does not link to, or they are inside something that it leaves out.",
    fix: "Use an ordinary link to an address that starts with https://, mailto: or tel:.",
  },
  "broken-anchor": {
    title: "Links within the post that lead nowhere",
    reason: "What they jump to is left out, or has another name on the blog.",
    fix: "Give the target an HTML anchor in lower case, such as next-steps, and link to #next-steps.",
  },
  "only-fields": {
    title: "An entry that is written only in fields",
    reason: "It has no text of its own. The blog shows fields only where the site's components use them.",
    fix: "If the page below lacks them, ask a developer for such a component, or write the text in the editor.",
  },
  "hidden-words": {
    title: "Hidden words",
    reason: "They are hidden in WordPress too, and nothing reveals them on the blog.",
    fix: "If readers should see them, move them to a Paragraph block.",
  },
  "icon-labels": {
    title: "Names of icons and controls",
    reason: "They name something that the blog replaces or leaves out, such as a slider's arrows, and are not seen.",
    fix: "Nothing, unless one says something that the text does not.",
  },
  "code-toolbar": {
    title: "Line numbers and toolbars of code",
    reason: "The blog shows the code without what a highlighting plugin puts round it.",
    fix: "Nothing, unless the text refers to a line by its number.",
  },
  formula: {
    title: "Formulas shown as TeX",
    reason: "The blog did not typeset them, so readers see their source.",
    fix: "Use WordPress's Math block.",
  },
  drawing: {
    title: "Icons and drawings",
    reason: "They take their shapes from the theme, or belong to a control that the blog replaces.",
    fix: "If one carries meaning, insert it with an Image block.",
  },
  "frame-as-link": {
    title: "Frames from {subject}",
    reason: "The blog shows frames only from hosts that the site allows, so readers get a link.",
    fix: "Ask a developer to add https://{subject} to “allow” in blogzone.config.ts.",
  },
  "embed-as-link": {
    title: "Embeds shown as a quote or a link",
    reason: "The full card or viewer needs its provider's script or a browser plug-in.",
    fix: "Nothing, if the quote or link is enough. Otherwise add a screenshot.",
  },
  "hidden-frame": {
    title: "Hidden frames",
    reason: "Readers never see them, and most count visits, so the blog leaves them out.",
    fix: "Nothing, unless you rely on what they count.",
  },
  "wordpress-block": {
    title: "Search, login, comment and paging controls",
    reason: "They work only on WordPress's own pages. The blog has its own search, comments and lists.",
    fix: "Remove the block, and any sentence that points to it.",
  },
  "structured-data": {
    title: "Structured data in the post",
    reason: "It is not valid JSON, so the blog cannot pass it on to search engines.",
    fix: "Correct it, or enter it in the SEO plugin.",
  },
  "wordpress-link": {
    title: "Links that still lead to WordPress",
    reason: "The blog has no page for their address, so they break when WordPress's own pages close.",
    fix: "Link to a published post, page, category or tag, or to the page's new address.",
  },
  "relative-link": {
    title: "Links that now lead to the app",
    reason: "They name no domain and no page of the blog, so they lead to that path on the main site.",
    fix: "Check that the main site has the page. If not, link to its whole address.",
  },
};

/** Preview's, which a site rewords under `strings.preview.losses`. */
export const losses = (count: Numbers["count"]) => ({
  lostTitle: "The blog leaves out parts of this post",
  changedTitle: "The blog shows parts of this post in another way",
  levels: { lost: "lost", changed: "changed" },
  amounts: {
    words: count({ one: "# word", other: "# words" }),
    pictures: count({ one: "# picture", other: "# pictures" }),
    embeds: count({ one: "# embed", other: "# embeds" }),
    forms: count({ one: "# form", other: "# forms" }),
    scripts: count({ one: "# script", other: "# scripts" }),
    links: count({ one: "# link", other: "# links" }),
  },
  fix: "Fix:",
  more: count({ other: "And # more." }),
  causes: LOSS_WORDING,
});

export function explain({ title, reason, fix }: Explanation, subject = ""): Explanation {
  const fill = (text: string): string => text.replaceAll("{subject}", () => subject);
  return { title: fill(title), reason: fill(reason), fix: fill(fix) };
}
