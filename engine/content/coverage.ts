import { settings } from "../config";
import { build, perInstance } from "../instance";
import { type Coverage, loadCoverage } from "./ledger";

/** Of this process's rounds. */
export const progress = perInstance((): { read?: () => Coverage | undefined } => ({}));

export const prefills = (): boolean => settings().prefill && !build().developing;

/** How much of the blog would outlive WordPress. On Vercel, another instance may have done the work. */
export async function readCoverage(): Promise<Coverage> {
  const none = { stored: 0, total: 0, pictures: { stored: 0, total: 0 } };
  if (!prefills()) return { state: "off", ...none };
  return progress().read?.() ?? (await loadCoverage()) ?? { state: "filling", ...none };
}
