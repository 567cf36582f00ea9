// The `_fields` parameter.
import type { Json } from "./collection";
import type { Query } from "./query";

/** Whether a field is worth computing. */
export function wants(query: Query, field: string): boolean {
  const fields = query.list("_fields");
  return fields.length === 0 || fields.some((path) => path.split(".")[0] === field);
}

export const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Keeps the named fields. A path reaches into objects; PHP writes an object left empty as `[]`. */
export function pickFields(item: Json, paths: string[]): Json {
  const picked: Json = {};
  for (const [name, value] of Object.entries(item)) {
    const inner = paths.filter((path) => path.startsWith(`${name}.`)).map((path) => path.slice(name.length + 1));
    if (paths.includes(name) || (inner.length > 0 && (typeof value !== "object" || value === null))) {
      picked[name] = value;
    } else if (inner.length > 0) {
      const kept = isObject(value) ? pickFields(value, inner) : {};
      picked[name] = Object.keys(kept).length > 0 ? kept : [];
    }
  }
  return picked;
}
