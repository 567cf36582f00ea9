import type { Moment } from "../model/content";

export interface Calendar {
  language: string;
  /** An IANA name, or empty where the site gives only an offset. */
  timeZone: string;
  offsetHours: number;
  /** WordPress's date format, in PHP's letters. */
  format?: string;
}

const formatters = new Map<string, Intl.DateTimeFormat>();

function formatter(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = language + JSON.stringify(options);
  const made =
    formatters.get(key) ?? new Intl.DateTimeFormat(language, { timeZone: "UTC", calendar: "gregory", ...options });
  formatters.set(key, made);
  return made;
}

function offsetMs({ timeZone, offsetHours }: Calendar, around: Date): number {
  try {
    const name = formatter("en", { timeZone, timeZoneName: "longOffset" }).format(around);
    const [, sign = "+", hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(name) ?? [];
    return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  } catch {
    return offsetHours * 3_600_000;
  }
}

function ordinalSuffix(day: number): string {
  return day >= 11 && day <= 13 ? "th" : (["th", "st", "nd", "rd"][day % 10] ?? "th");
}

/** `clock` holds the site's wall-clock time in its UTC fields. */
function formatLikePhp(clock: Date, format: string, language: string): string {
  const day = clock.getUTCDate();
  const month = clock.getUTCMonth() + 1;
  const hours = clock.getUTCHours();
  const pad = (value: number): string => String(value).padStart(2, "0");
  // Beside a day, languages such as Polish inflect the month.
  const monthName = (length: "long" | "short"): string => {
    const parts = formatter(language, { day: "numeric", month: length }).formatToParts(clock);
    const inflected = parts.find(({ type }) => type === "month")?.value ?? "";
    return /[dj]/.test(format) && /\p{L}/u.test(inflected)
      ? inflected
      : formatter(language, { month: length }).format(clock);
  };
  const letters: Record<string, () => string | number> = {
    d: () => pad(day),
    j: () => day,
    S: () => ordinalSuffix(day),
    D: () => formatter(language, { weekday: "short" }).format(clock),
    l: () => formatter(language, { weekday: "long" }).format(clock),
    F: () => monthName("long"),
    M: () => monthName("short"),
    m: () => pad(month),
    n: () => month,
    Y: () => clock.getUTCFullYear(),
    y: () => pad(clock.getUTCFullYear() % 100),
    H: () => pad(hours),
    G: () => hours,
    h: () => pad(hours % 12 || 12),
    g: () => hours % 12 || 12,
    i: () => pad(clock.getUTCMinutes()),
    s: () => pad(clock.getUTCSeconds()),
    a: () => (hours < 12 ? "am" : "pm"),
    A: () => (hours < 12 ? "AM" : "PM"),
  };
  return format.replace(
    /\\(.)|[a-zA-Z]/gu,
    (letter, escaped?: string) => escaped ?? String(letters[letter]?.() ?? letter),
  );
}

const asUtc = (dateTime: string): Date => new Date(`${dateTime}Z`);
const shift = (date: Date, ms: number): Date => new Date(date.getTime() + ms);

/** From WordPress's pair of times, neither of which names its zone. Either may be missing. */
export function toMoment(local: string | undefined, gmt: string | undefined, calendar: Calendar): Moment | undefined {
  const known = gmt ?? local;
  if (!known) return undefined;
  const utc = gmt ? asUtc(gmt) : shift(asUtc(known), -offsetMs(calendar, asUtc(known)));
  const clock = local ? asUtc(local) : shift(utc, offsetMs(calendar, utc));
  const { format, language } = calendar;
  return {
    utc: utc.toISOString().replace(".000", ""),
    label: format ? formatLikePhp(clock, format, language) : formatter(language, { dateStyle: "long" }).format(clock),
  };
}
