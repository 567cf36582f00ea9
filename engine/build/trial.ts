// What a production build would say of a zone's components. It writes nothing.
import { dirname } from "node:path";
import { messageOf } from "../log";
import { buildApp } from "./app";
import { packageDir } from "./app/libraries";
import { readConfig } from "./read-config";

export async function checkComponents(zoneDir: string): Promise<{ faults: string[]; notes: string[] }> {
  const { chosen } = await readConfig(zoneDir);
  if (!chosen.components || !packageDir("vite", dirname(chosen.components))) {
    const note =
      "The app's packages are not installed, so the first build will say whether the components render, and which colour links have.";
    return { faults: [], notes: [note] };
  }
  console.error("Trying the components with the app's Vite.");
  try {
    const { checked, accentNote } = await buildApp(chosen.components, chosen);
    return { faults: checked.faults, notes: checked.warnings.concat(accentNote ?? []) };
  } catch (error) {
    return { faults: [messageOf(error)], notes: [] };
  }
}
