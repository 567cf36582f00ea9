import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { configuredBasePath, withBasePath, withWorkerPath } from "../routing/base-path";
import { EXIT, readArguments, UsageError } from "./command";
import { lineAt, readText, Uneditable } from "./edit/text";
import { requireProject } from "./project";
import { CANARY, PLACEHOLDER, readZone, withCanary, withoutCanary, withZone, zoneOrigin } from "./zone-rules";

const COOKIE = `${CANARY.key}=${CANARY.value}`;

/** Earlier zones, oldest first. It is a file of its own because Vercel refuses unknown keys in vercel.json. */
const HISTORY = ".zone-history";

export const help = `Usage: blogzone link <zone-url>            release: send everyone to this zone
       blogzone link <zone-url> --canary   send only visitors with the cookie ${COOKIE} to it
       blogzone link --rollback            end the canary, or else go back to the zone before
       blogzone link                       show where the blog goes

It edits vercel.json, where it also moves the rules to a changed basePath, and
keeps earlier zones in ${HISTORY}. Commit both, and deploy the SPA.`;

interface State {
  text: string;
  history: string[];
}

function release({ text, history }: State, origin: string): State {
  const current = readZone(text).origin;
  const isNews = current !== origin && current !== PLACEHOLDER;
  return { text: withZone(text, origin), history: isNews ? [...history, current] : history };
}

function canary({ text, history }: State, origin: string): State {
  const current = readZone(text).origin;
  if (current === PLACEHOLDER) throw new Error("No zone is released yet. Run blogzone link <zone-url> first.");
  if (current === origin) throw new Error(`Everyone gets ${origin} already. A canary needs another address.`);
  return { text: withCanary(text, origin), history };
}

function rollback({ text, history }: State): State {
  if (readZone(text).canary) return { text: withoutCanary(text), history };
  const previous = history.at(-1);
  if (!previous) throw new Error(`${HISTORY} names no earlier zone. Run blogzone link <zone-url> with its address.`);
  return { text: withZone(text, zoneOrigin(previous)), history: history.slice(0, -1) };
}

function chooseStep(args: string[]): (state: State) => State {
  const { options, argument } = readArguments(args, { canary: { type: "boolean" }, rollback: { type: "boolean" } });
  if (options.rollback && args.length > 1) throw new UsageError("--rollback takes nothing else.");
  if (options.rollback) return rollback;
  if (argument === undefined && !options.canary) return (state) => state;
  return (state) =>
    (options.canary ? canary : release)(state, zoneOrigin(argument ?? "", readZone(state.text).basePath));
}

export function run(args: string[]): number {
  const step = chooseStep(args);
  const { vercelJson: file, blog, spa } = requireProject();
  const historyFile = join(dirname(file), HISTORY);
  const history = existsSync(historyFile) ? (readFileSync(historyFile, "utf8").match(/\S+/g) ?? []) : [];
  let text = "";
  try {
    text = readText(file);
    const from = readZone(text).basePath;
    const to = configuredBasePath(blog) ?? from;
    const after = step({ text: withBasePath(text, from, to), history });
    const zone = readZone(after.text);
    if (zone.basePath !== to)
      throw new Uneditable(`its rule for ${from} is not one that Blogzone wrote; move it to ${to} by hand`);
    if (after.text !== text) save(after, file, historyFile);
    if (from !== to) reportMove(from, to, spa.dir);
    console.log(`${to} goes to ${zone.origin}${zone.origin === PLACEHOLDER ? ", the placeholder" : ""}.`);
    if (zone.canary) console.log(`With the cookie ${COOKIE}, it goes to ${zone.canary}.`);
    if (after.text !== text) {
      const header = zone.canary ? ` --header 'Cookie: ${COOKIE}'` : "";
      console.log(`Commit the change and deploy the SPA, then run: blogzone verify <site-url>${header}`);
    }
    return EXIT.ok;
  } catch (error) {
    if (!(error instanceof Uneditable)) throw error;
    const line = error.offset === undefined ? "" : `:${lineAt(text, error.offset)}`;
    throw new Error(`${relative("", file)}${line}: ${error.message}. Nothing was changed.`);
  }
}

function reportMove(from: string, to: string, spaDir: string): void {
  const rescue = join(spaDir, "public", "sw-blog.js");
  if (existsSync(rescue)) writeFileSync(rescue, withWorkerPath(readText(rescue), to));
  console.log(`The blog has moved from ${from}. Redirect that in vercel.json if it has had readers.`);
  console.log("In an adopted app, run blogzone adopt again, for its service worker.");
}

function save({ text, history }: State, file: string, historyFile: string): void {
  writeFileSync(file, text);
  if (history.length > 0) writeFileSync(historyFile, `${history.join("\n")}\n`);
  else rmSync(historyFile, { force: true });
}
