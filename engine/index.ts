// All that the command sees of the engine. What is slow to load is loaded when it is first called.
import type { EngineOptions } from "./create-engine";
import type { AuditOptions } from "./diagnostics/audit";
import type { DoctorOptions } from "./diagnostics/doctor";

export { declaredBy, Module, namesIn, nodesIn } from "./build/app/module";
export type { ViteServer } from "./build/dev/vite-api";
export {
  type Environment,
  givenSiteUrl,
  isLocalHost,
  parseSettings,
  SettingError,
  type Settings,
  text,
} from "./config/parse";
export type { Chosen } from "./config/parse-site";
export { CONFIG_FILE, DEFAULT_BASE_PATH, parseBasePath } from "./config/site-config";
export type { Progress } from "./diagnostics/audit";
export { AUDIT_CAUSES } from "./diagnostics/audit/causes";
export { counted, type Finding, type Report } from "./diagnostics/audit/report";
export type { Finding as Check } from "./diagnostics/doctor/finding";

/** Runs a zone's configuration. */
export const readConfig = async (zoneDir: string) => (await import("./build/read-config")).readConfig(zoneDir);

/** Builds and renders a zone's components. */
export const checkComponents = async (zoneDir: string) => (await import("./build/trial")).checkComponents(zoneDir);

/** What the Vite plugin runs. */
export const loadDev = () => import("./build/dev");

export const createEngine = async (options: EngineOptions) => (await import("./create-engine")).createEngine(options);

// Call these two inside an engine's `run`.
export const audit = async (options: AuditOptions) => (await import("./diagnostics/audit")).audit(options);
export const doctor = async (options: DoctorOptions) => (await import("./diagnostics/doctor")).doctor(options);
