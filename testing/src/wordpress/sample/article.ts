// The post that speed is measured on: of ordinary length, with the blocks that most articles use.
import { bullets, code, figure, h2, p, quote, table } from "./blocks";

export const TYPICAL_ARTICLE = {
  slug: "from-draft-to-published",
  title: "From draft to published in one afternoon",
  excerpt:
    "A routine for small teams: decide the point, write it badly, cut it hard, and check it where it will be read.",
  content: [
    p(
      "Most articles that never appear were not rejected. They were started on a good morning, left open in a tab, and slowly turned into something that nobody had the time to finish. The cure is rarely more discipline. It is a routine that is small enough to fit between lunch and the end of the day, with a clear moment at which the piece is done.",
    ),
    p(
      "What follows is one such routine. It assumes one writer, one reader who can spare twenty minutes, and a subject that the writer already knows. It will not carry an investigation or a long interview, but it suits the release notes, explanations and short essays that make up most of what a small publication prints.",
    ),
    h2("Decide the point first"),
    p(
      "Before writing a paragraph, write a sentence: the one that you would like a reader to repeat to a colleague tomorrow. If it needs the word <em>and</em> more than once, you have two articles, and the afternoon only has room for one. Put the other in a list and forget it for now.",
    ),
    p(
      "That sentence settles most later arguments. An example either supports it or does not. A paragraph of history either makes it easier to believe or merely shows that you did the reading. When you cannot decide whether something belongs, read the sentence again, and the answer is usually plain.",
    ),
    quote("A reader who can repeat your point has been served. A reader who admired the prose may not have been."),
    h2("Write it badly"),
    p(
      "Give the first draft one hour, and do not go back while the hour runs. Where a figure is missing, leave a mark and carry on. Where a sentence will not come, write what it ought to say in brackets. The purpose of a draft is to find out which parts are hard, and polishing the easy parts only puts that off.",
    ),
    figure("long-view", "Four ridges under a pale sun", "From a distance, only the outline of an argument shows."),
    p(
      'It helps to begin in the middle, with the example that made you want to write. Openings are easier once there is something to open, and <a href="{{home}}/the-first-sentence/">the first sentence</a> is often found near the end of the draft, where you finally said the thing directly.',
    ),
    h2("Cut it hard"),
    p(
      "Take a short walk, then remove a fifth of the words. The number is arbitrary, which is its virtue: it turns a question of taste into a chore. The same few things go every time, so look for them in order.",
    ),
    bullets(
      "The opening paragraph, if the second one could start the piece.",
      "Sentences that announce what the next sentence will say.",
      "The second example, when the first one worked.",
      "Words that soften a claim which you are in fact sure of.",
    ),
    p(
      "Now hand it to your reader, with one question: where did you slow down? Do not ask whether they liked it, and do not explain. Each place where they stumbled is a real fault, even when the repair that they suggest is the wrong one.",
    ),
    table(
      ["Step", "Minutes", "Done when"],
      ["Decide", "15", "The point fits in one sentence"],
      ["Draft", "60", "Every section has words in it"],
      ["Cut", "45", "A fifth is gone"],
      ["Check", "30", "It reads well on a phone"],
    ),
    h2("Check it where it will be read"),
    p(
      "An editor's window is wide, quiet and forgiving. The page is none of these. Open the preview on a phone, and read the whole piece once more. Long paragraphs that looked confident become walls, a table may need fewer columns, and a heading that was witty in context turns out to say nothing in a list of contents.",
    ),
    p("A little arithmetic tells you what you are asking of people. Most adults read about 230 words a minute:"),
    code(
      "javascript",
      "function minutesToRead(text) {\n  const words = text.trim().split(/\\s+/).length;\n  return Math.max(1, Math.round(words / 230));\n}",
    ),
    p(
      'Follow every link, and read each caption apart from its picture. Then write the summary, which many more people will see than the article itself. There is more on these last steps under <a href="{{home}}/category/craft/editing/">Editing</a>.',
    ),
    h2("Publish, then leave it alone"),
    p(
      "Press the button before you go home. A piece held overnight for one more look is seldom improved by it, and it takes the next morning as well. If somebody finds a mistake, correct it, say that you did, and thank them. Everything else that you wish you had said belongs in the list, where it is already the first sentence of another afternoon.",
    ),
  ].join("\n\n"),
};
