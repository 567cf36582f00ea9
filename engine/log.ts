import { instanceAtWork } from "./instance";

/** Only with BLOG_LOG_JSON. */
export function logEvent(event: string, fields: object): void {
  const engine = instanceAtWork();
  if (engine?.settings.logsJson)
    console.warn(JSON.stringify({ time: new Date(engine.now()).toISOString(), event, ...fields }));
}

/** One line, whatever a server put in the text. */
export function log(text: string): void {
  const message = text.replace(/[\p{Cc}\s]+/gu, " ");
  if (instanceAtWork()?.settings.logsJson) logEvent("warning", { message });
  else console.warn(message);
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message || String((error as NodeJS.ErrnoException).code) : String(error);
