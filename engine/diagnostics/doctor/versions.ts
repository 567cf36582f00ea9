// Whether the plugin, the zone or this command is of an older release than another.
import manifest from "../../../package.json";
import { list } from "./content";
import { type Finding, pass, warn } from "./finding";

const FIXES = {
  "this command": "Install the newer release of blogzone.",
  "the zone": "With the newer release installed, run blogzone upgrade, and deploy the zone.",
  "the plugin": "Make the newer release's zip with blogzone plugin:zip, and upload that under Plugins.",
};

type Part = [name: keyof typeof FIXES, version: string];

/** A suffix such as `-beta.1` does not count. */
const numbers = ([, version]: Part): string => /^[\d.]*/.exec(version)?.[0] ?? "";
const compare = (a: Part, b: Part): number => numbers(a).localeCompare(numbers(b), "en", { numeric: true });
const describe = ([name, version]: Part): string => `${name} (${version})`;

/** A warning for each part that is behind. A version is absent when that part was not found. */
export function checkVersions(zone?: string, plugin?: string): Finding[] {
  const versions = { "this command": manifest.version, "the zone": zone, "the plugin": plugin };
  const parts = Object.entries(versions).filter(([, version]) => version !== undefined) as Part[];
  if (parts.length === 1) return [];
  const warnings = parts.flatMap((part) => {
    const newer = parts.filter((other) => compare(other, part) > 0).map(describe);
    return newer.length ? [warn(`${describe(part)} is behind ${list(newer)}`, FIXES[part[0]])] : [];
  });
  return warnings.length ? warnings : [pass(`${list(parts.map(([name]) => name))} are ${manifest.version}`)];
}
