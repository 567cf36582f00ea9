import { log } from "./log.mjs";
import { type Command, isExiting, launch, type Place } from "./processes.mjs";

interface Service extends Place {
  name: string;
  command: Command;
  /** The line that says it answers, or "message" for one that says so over IPC. */
  up: RegExp | "message";
  /** Lines to leave out of the log, such as those that show an inner port. */
  hide?: RegExp;
}

const FIRST_PAUSE_S = 3;
const LONGEST_PAUSE_S = 60;

/**
 * Starts a service and resolves, with its message if it sends one, when it answers. One that cannot start rejects.
 * One that dies later is started again, while the rest of the site goes on.
 */
export function startService<Message = void>({ name, command, up, hide, ...place }: Service): Promise<Message> {
  return new Promise((resolve, reject) => {
    let hasBeenUp = false;
    let pause = FIRST_PAUSE_S;

    function onUp(message?: unknown): void {
      if (hasBeenUp) log(name, "Running again.");
      hasBeenUp = true;
      resolve(message as Message);
    }

    function start(): void {
      if (isExiting()) return;
      const startedAt = Date.now();
      const onLine = (line: string) => {
        if (up !== "message" && up.test(line)) onUp();
        else if (!hide?.test(line) && !isExiting()) log(name, line);
      };
      const child = launch(command, { ...place, onLine, ipc: up === "message" });
      child.once("message", onUp).on("error", reject);
      child.on("close", (code, signal) => {
        if (isExiting()) return;
        const cause = signal ? `killed by ${signal}` : `exit code ${code}`;
        if (!hasBeenUp) return reject(new Error(`The ${name} service could not start (${cause}); its log is above.`));
        if (Date.now() - startedAt > LONGEST_PAUSE_S * 1000) pause = FIRST_PAUSE_S;
        log(name, `Stopped (${cause}). Starting it again in ${pause} s; the rest of the site keeps running.`);
        setTimeout(start, pause * 1000);
        pause = Math.min(2 * pause, LONGEST_PAUSE_S);
      });
    }

    start();
  });
}
