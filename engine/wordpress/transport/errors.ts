interface Details {
  fix: string;
  /** The HTTP status, when WordPress or its host answered. */
  status?: number;
  /** WordPress's own code, such as `rest_no_route`. */
  code?: string;
  retryAfterSeconds?: number;
  /** The failure says nothing good of any other request either. */
  siteWide?: boolean;
  /** The host is slow or limits requests, so the same read may well succeed later. */
  overloaded?: boolean;
}

/** WordPress gave no usable answer. The message never holds a URL's query, a credential or a reply's text. */
export class WordPressError extends Error {
  constructor(
    cause: string,
    readonly details: Details,
  ) {
    super(cause);
  }
}

export const isWordPressError = (error: unknown): error is WordPressError => error instanceof WordPressError;

/** The route was refused or is not there, as when a security plugin closes it. */
export const isRefusal = (error: unknown): boolean =>
  isWordPressError(error) && [200, 401, 403, 404].includes(error.details.status ?? 0);

/** A status that says nothing of what was asked for, so that the same request may yet succeed. */
export const isTransient = (status: number): boolean => status >= 500 || status === 429;

/** Gives nothing if WordPress fails the read. */
export const unlessFailed = <T>(read: Promise<T>): Promise<T | undefined> =>
  read.catch((error: unknown) => {
    if (!isWordPressError(error)) throw error;
    return undefined;
  });

/** Gives nothing where the route is closed. */
export const unlessRefused = <T>(read: Promise<T>): Promise<T | undefined> =>
  read.catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
    return undefined;
  });

export const badReply = (what: string): WordPressError =>
  new WordPressError(`WordPress sent ${what} in a shape that its REST API never has`, {
    fix: "Look for a plugin or a proxy that alters REST replies.",
  });
