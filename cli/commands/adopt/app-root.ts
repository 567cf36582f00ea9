// Carries over what an app does before and round all of its pages: set-up, global styles and providers. The blog's
// components need the same. What is not carried over is named, with its line.
import { CONFIG_FILE } from "../../../engine";
import type { Plan } from "../../edit/plan";
import { ZONE_DIR } from "../../project";
import { rootModules } from "./app-files";
import { Carrying } from "./carrying";
import { carryProviders } from "./providers";
import { carrySetUp } from "./set-up";

/** Returns the beginning of the components file, which is `file`. */
export function carryAppRoot(plan: Plan, entry: string, file: string): string {
  const origins = [...rootModules(plan, entry)].map(([name, module]) => ({
    file: name,
    module,
    isEntry: name === entry,
  }));
  function attempt(isLookOnly: boolean): Carrying {
    const carrying = new Carrying(plan, file, isLookOnly);
    // A file of providers is imported whole, by the file that renders them.
    const copied = origins.filter((origin) => !/providers?(\/index)?\./i.test(origin.file));
    const nameTheRest = copied.map((origin) => carrySetUp(carrying, origin));
    carryProviders(carrying, copied);
    for (const each of nameTheRest) each();
    return carrying;
  }
  // A provider that asks who is signed in, without the set-up that sends the token, gets a 401 and signs the user out.
  const whole = attempt(false);
  const { draft, advice, obstacles } = whole.obstacles.length ? attempt(true) : whole;
  plan.advice.push(...advice);
  if (obstacles.length) {
    const lines = [...new Set([...whole.obstacles, ...obstacles])];
    const places = lines.map((line) => line.split(": ")[0]);
    const once = lines.filter((line, at) => line.includes("<") || places.indexOf(places[at]) === at);
    plan.byHand.push(
      `Half of a sign-in could sign a user out, so ${file} has none of the following. Copy all that your header and footer need into it, or else nothing:${once.map((line) => `\n    ${line}`).join("")}`,
    );
  }
  const text = String(draft);
  if (/VITE_\w*(URL|API|HOST)|["'`]https?:\/\//.test(text)) {
    plan.advice.push(
      `${file} names an address. If it is on another host, add that to allow in ${ZONE_DIR}/${CONFIG_FILE}. Set any VITE_ variable where the zone is built, too.`,
    );
  }
  return text;
}
