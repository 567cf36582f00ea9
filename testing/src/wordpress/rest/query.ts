// Reading a REST request's parameters, with WordPress's validation.
import type { Site } from "../site";
import { slugify, zoneOffset } from "../text";

export class RestError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }

  toJSON() {
    return { code: this.code, message: this.message, data: { status: this.status } };
  }
}

export const invalid = (name: string) => new RestError(400, "rest_invalid_param", `Invalid parameter(s): ${name}`);

export class Query {
  constructor(
    readonly site: Site,
    readonly params: URLSearchParams,
    readonly signedIn: boolean,
    /** What holds for the whole HTTP request, embedded reads included. */
    readonly request: { firstHead?: Record<string, unknown> } = {},
  ) {}

  text(name: string): string {
    return this.params.getAll(name).at(-1) ?? "";
  }

  /** `a=1,2`, `a=1 2` or `a[]=1&a[]=2`. */
  list(name: string): string[] {
    const items = this.params.getAll(`${name}[]`);
    return (items.length ? items : this.text(name).split(/[\s,]+/)).filter(Boolean);
  }

  ids(name: string): number[] {
    const items = this.list(name);
    if (!items.every((item) => /^-?\d+$/.test(item))) throw invalid(name);
    return items.map(Number);
  }

  slugs(): string[] {
    return this.list("slug").map(slugify);
  }

  integer(name: string, fallback: number, min: number, max = Number.POSITIVE_INFINITY): number {
    if (!this.params.has(name)) return fallback;
    const value = Number(this.text(name));
    if (!/^-?\d+$/.test(this.text(name)) || value < min || value > max) throw invalid(name);
    return value;
  }

  flag(name: string): boolean | undefined {
    if (!this.params.has(name)) return undefined;
    return ["true", "1"].includes(this.choice(name, ["true", "1", "false", "0"]));
  }

  /** The first choice is the default. */
  choice<T extends string>(name: string, choices: readonly T[]): T {
    const value = choices.find((choice) => !this.params.has(name) || choice === this.text(name));
    if (value === undefined) throw invalid(name);
    return value;
  }

  /** A date with no zone is the site's local time. */
  instant(name: string): number | undefined {
    if (!this.params.has(name)) return undefined;
    const match = /^(\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d)(?:\.\d+)?(Z|[+-]\d\d:\d\d)?$/.exec(this.text(name));
    const time = match ? Date.parse(`${match[1]}${match[2] ?? "Z"}`) : Number.NaN;
    if (Number.isNaN(time)) throw invalid(name);
    if (match?.[2]) return time;
    const offsetAt = (at: number) => zoneOffset(new Date(at).toISOString(), this.site.settings.timeZone);
    return time - offsetAt(time - offsetAt(time));
  }
}
