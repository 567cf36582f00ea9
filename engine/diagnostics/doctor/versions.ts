// Whether the plugin, the zone or this command is of an older release than another.
import manifest from "../../../package.json";
import { list } from "./content";
import { type Finding, pass, warn } from "./finding";

/** Each is absent when it was not found. */
interface Found {
  plugin?: { version: string };
  zone?: { version: string };
}

const FIXES = {
  "this command": "Install the newer release of blogzone.",
  "the zone": "With the newer release installed, run blogzone upgrade, and deploy the zone.",
  "the plugin": "Make the newer release's zip with blogzone plugin:zip, and upload that under Plugins.",
};

interface Part {
  name: keyof typeof FIXES;
  version: string;
}

/** A suffix such as `-beta.1` does not count. */
const numbers = ({ version }: Part): string => /^[\d.]*/.exec(version)?.[0] ?? "";
const compare = (a: Part, b: Part): number => numbers(a).localeCompare(numbers(b), "en", { numeric: true });
const describe = ({ name, version }: Part): string => `${name} (${version})`;

/** A warning for each part that is behind. */
export function checkVersions({ plugin, zone }: Found): Finding[] {
  const parts: Part[] = [{ name: "this command", version: manifest.version }];
  if (zone) parts.push({ name: "the zone", version: zone.version });
  if (plugin) parts.push({ name: "the plugin", version: plugin.version });
  if (parts.length === 1) return [];
  const warnings = parts.flatMap((part) => {
    const newer = parts.filter((other) => compare(other, part) > 0).map(describe);
    return newer.length ? [warn(`${describe(part)} is behind ${list(newer)}`, FIXES[part.name])] : [];
  });
  return warnings.length ? warnings : [pass(`${list(parts.map(({ name }) => name))} are ${manifest.version}`)];
}
