// What an audit found. `--json` prints a Report as it is, so its fields are public.
import type { Omission } from "../../i18n/losses/causes";
import { AUDIT_CAUSES, type AuditCause, type Description, describe } from "./causes";

/** A post, a page or a URL of the sitemap. */
export interface Place {
  /** On WordPress. */
  url: string;
  id?: number;
  title?: string;
}

export interface Instance extends Place {
  count: number;
  example: string;
}

export interface Finding extends Description {
  cause: AuditCause;
  subject?: string;
  count: number;
  /** Every place, those that lose most first. */
  where: Instance[];
}

export interface Report {
  wordpress: string;
  /** False if WordPress stopped answering part of the way. */
  complete: boolean;
  checked: Tally["checked"];
  /** What was not checked, and why. */
  notes: string[];
  findings: Finding[];
}

export type Found = Omit<Omission, "cause"> & { cause: AuditCause };

const GRAVITY: Finding["level"][] = ["leaked", "lost", "changed"];

export class Tally {
  readonly checked = { posts: 0, pages: 0, urls: 0 };
  readonly notes: string[] = [];
  readonly #findings = new Map<string, Finding>();

  add(place: Place, found: Found): void {
    // A copy, since a slice of a string keeps the whole post in memory.
    const { cause, subject, example, count = 1, url, id, title } = structuredClone({ ...found, ...place });
    const key = `${cause} ${subject}`;
    const finding = this.#findings.get(key) ?? { cause, subject, ...describe(cause, subject), count: 0, where: [] };
    finding.count += count;
    finding.where.push({ url, id, title, count, example });
    this.#findings.set(key, finding);
  }

  /** Leaks, losses and changes, and then the most widespread first. */
  findings(): Finding[] {
    const findings = [...this.#findings.values()];
    for (const { where } of findings) where.sort((a, b) => b.count - a.count || a.url.localeCompare(b.url));
    return findings.sort(
      (a, b) =>
        GRAVITY.indexOf(a.level) - GRAVITY.indexOf(b.level) ||
        b.where.length - a.where.length ||
        AUDIT_CAUSES.indexOf(a.cause) - AUDIT_CAUSES.indexOf(b.cause) ||
        a.title.localeCompare(b.title),
    );
  }
}

const SINGULAR: Record<string, string> = { urls: "URL" };

/** `noun` is a plural. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${SINGULAR[noun] ?? noun.slice(0, -1)}${count === 1 ? "" : "s"}`;
}
