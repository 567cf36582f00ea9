import { type ComponentType, lazy } from "react";
import { LoadFailed } from "./pages/load-failed";
import { reloadUnlessTyping } from "./use-newest-release";

const RELOADED_BUILD = "reloaded-build";

/**
 * A page in a chunk of its own. A deploy removes the chunks that an open tab knows about, so when one is missing the
 * new build is loaded at the address the visitor has just asked for.
 */
export function lazyPage(load: () => Promise<ComponentType>) {
  return lazy(async () => {
    try {
      return { default: await load() };
    } catch (error) {
      console.warn(error);
      if (navigator.onLine && claimReload()) await reloadUnlessTyping();
      return { default: LoadFailed };
    }
  });
}

/** True once for each build in a tab, so that a build which is really broken cannot loop. */
function claimReload(): boolean {
  try {
    if (sessionStorage.getItem(RELOADED_BUILD) === import.meta.url) return false;
    sessionStorage.setItem(RELOADED_BUILD, import.meta.url);
    return true;
  } catch {
    // Storage is blocked, so a loop could not be told from a first try.
    return false;
  }
}
