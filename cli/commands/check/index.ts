import { EXIT, readArguments } from "../../command";
import { requireProject } from "../../project";
import { planLink } from "../link";
import { readSeconds } from "../site-input";
import { checkDomain, checkGit, checkRules } from "./files";
import { COMMAND, type Step } from "./step";
import { checkZone } from "./zone";

export const help = `Usage: blogzone check [--timeout <seconds>]

Checks a site before the first deploy of its main domain, and prints what is left to do: the host's rules,
robots.txt, what git holds, and the settings of the linked zone. It changes nothing, and asks no host but that zone.
It exits with 1 while something stands in the way of the deploy.

  --timeout <seconds>   the time limit of each request (default 30)`;

/** A server's words may hold a terminal's control codes. */
const printable = (text: string): string => text.replace(/[^\P{C}\n]/gu, "?");

const statusOf = ({ todo, isForLater }: Step): string => (!todo ? "DONE" : isForLater ? "LATER" : "TO DO");

export async function run(args: string[]): Promise<number> {
  const { options } = readArguments(args, { timeout: { type: "string", default: "30" } }, 0);
  const timeoutSeconds = readSeconds(options.timeout);
  const project = requireProject();
  const link = await planLink(project);
  const steps = [
    ...(await checkZone(link, timeoutSeconds)),
    checkRules(link),
    checkDomain(link),
    checkGit(project, link),
  ];
  for (const step of steps) console.log(printable(`${statusOf(step).padEnd(6)} ${step.name.padEnd(10)} ${step.found}`));

  const todos = (status: string): string[] => steps.flatMap((step) => (statusOf(step) === status && step.todo) || []);
  const left = [
    ...todos("TO DO"),
    `Deploy the app. Then run: ${COMMAND} verify <site-url>`,
    ...todos("LATER"),
    "In WordPress, under Settings > Blogzone, give the site's URL and BLOG_SECRET, unless it is connected already.",
  ];
  console.log("\nLeft to do:");
  for (const [index, todo] of left.entries())
    console.log(`  ${index + 1}. ${printable(todo).replaceAll("\n", "\n     ")}`);
  return todos("TO DO").length > 0 ? EXIT.failed : EXIT.ok;
}
