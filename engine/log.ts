/** One line, whatever a server put in the text. */
export function log(message: string): void {
  console.warn(message.replace(/[\p{Cc}\s]+/gu, " "));
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message || String((error as NodeJS.ErrnoException).code) : String(error);
