import { processState } from "../process-state";
import { isWordPressError } from "./errors";
import { askIndex, hasYoast, readSource } from "./site";

/** Anyone may ask, so WordPress is probed this often at most. */
const PROBE_EVERY_MS = 1000;

export interface WordPressHealth {
  ok: boolean;
  cause?: string;
  fix?: string;
  yoast: boolean;
  plugin: boolean;
  discouragesSearch: boolean;
}

const last = processState<{ probe?: Promise<WordPressHealth>; until: number }>("health", () => ({ until: 0 }));

async function probe(): Promise<WordPressHealth> {
  try {
    const index = await askIndex();
    const discouragesSearch = index.blogzone?.discouragesSearch ?? (await readSource()).blanketNoindex;
    return { ok: true, yoast: hasYoast(index), plugin: Boolean(index.blogzone), discouragesSearch };
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    return {
      ok: false,
      cause: error.message,
      fix: error.details.fix,
      yoast: false,
      plugin: false,
      discouragesSearch: false,
    };
  }
}

export function checkWordPress(): Promise<WordPressHealth> {
  if (!last.probe || Date.now() > last.until) {
    last.until = Number.POSITIVE_INFINITY;
    last.probe = probe().finally(() => {
      last.until = Date.now() + PROBE_EVERY_MS;
    });
  }
  return last.probe;
}
