const TEXTS = {
  400: ["Bad request", "This address is not valid."],
  404: ["Not found", "There is no file at this address."],
  405: ["Method not allowed", "This address can only be read."],
  502: ["This part of the site is unavailable", "Please try again in a moment."],
} as const;

export type ErrorStatus = keyof typeof TEXTS;

/** The page for an error that neither app can answer. It loads nothing, as its assets would be down too. */
export function errorPage(status: ErrorStatus): string {
  const [title, advice] = TEXTS[status];
  return (
    "<!doctype html><html lang=en><meta charset=utf-8><meta name=viewport content='width=device-width'>" +
    `<meta name=color-scheme content='light dark'><title>${title}</title>` +
    "<main style='font:1.125rem/1.6 system-ui,sans-serif;max-width:36rem;margin:20vh auto;padding:0 1.5rem'>" +
    `<h1 style='line-height:1.2'>${title}</h1><p>${advice}</p><p><a href='/'>Go to the home page</a></p></main></html>`
  );
}
