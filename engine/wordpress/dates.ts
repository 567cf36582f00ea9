import { perInstance } from "../instance";
import type { Moment } from "../model/content";

export interface Calendar {
  language: string;
  /** An IANA name, or empty where the site gives only an offset. */
  timeZone: string;
  offsetHours: number;
  /** WordPress's date format, in PHP's letters. */
  format?: string;
}

type Letters = Record<string, () => string | number>;

/** WordPress keeps this when a site changes its language or gains one, though it is right only in English. */
const STOCK_FORMAT = "F j, Y";
const DAY_MS = 86_400_000;
const formatters = perInstance(() => new Map<string, Intl.DateTimeFormat>());

function formatter(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = language + JSON.stringify(options);
  const made =
    formatters().get(key) ??
    new Intl.DateTimeFormat(language, { timeZone: "UTC", calendar: "gregory", numberingSystem: "latn", ...options });
  formatters().set(key, made);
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

const pad = (value: number): string => String(value).padStart(2, "0");

/** A locale abbreviates only the zones that its speakers know. */
const ABBREVIATING_LOCALES = ["en-US", "en-GB", "en-AU", "en-ZA", "en-IN", "en-CA", "en-IE", "en-HK", "ja", "id"];
/** The larger zones that none of them abbreviates, by zone and offset. */
const ABBREVIATIONS: Record<string, string> = {
  "Europe/Moscow+0300": "MSK",
  "Asia/Jerusalem+0200": "IST",
  "Asia/Jerusalem+0300": "IDT",
  "Asia/Karachi+0500": "PKT",
  "Asia/Manila+0800": "PST",
  "Asia/Seoul+0900": "KST",
  "Asia/Shanghai+0800": "CST",
  "Asia/Taipei+0800": "CST",
};

/** `offset` is as in `+0530`. */
function zoneAbbreviation(timeZone: string, utc: Date, offset: string): string {
  const nameIn = (locale: string): string | undefined =>
    formatter(locale, { timeZone, timeZoneName: "short" })
      .formatToParts(utc)
      .find(({ type }) => type === "timeZoneName")?.value;
  try {
    const locale = ABBREVIATING_LOCALES.find((each) => /^[A-Z]+$/.test(nameIn(each) ?? ""));
    return (locale ? nameIn(locale) : ABBREVIATIONS[timeZone + offset]) ?? offset.replace(/00$/, "");
  } catch {
    return `GMT${offset}`;
  }
}

function zoneLetters(clock: Date, utc: Date, { timeZone }: Calendar): Letters {
  const minutes = Math.round((clock.getTime() - utc.getTime()) / 60_000);
  const offset = (separator: string): string =>
    (minutes < 0 ? "-" : "+") + [Math.floor(Math.abs(minutes) / 60), Math.abs(minutes) % 60].map(pad).join(separator);
  return {
    T: () => zoneAbbreviation(timeZone, utc, offset("")),
    e: () => timeZone || offset(":"),
    O: () => offset(""),
    P: () => offset(":"),
    p: () => (minutes ? offset(":") : "Z"),
    Z: () => minutes * 60,
    U: () => utc.getTime() / 1000,
  };
}

function countingLetters(clock: Date): Letters {
  const weekday = clock.getUTCDay() || 7;
  const dayOfYear = (date: Date): number => Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear())) / DAY_MS);
  const daysIn = (month: number): number => new Date(Date.UTC(clock.getUTCFullYear(), month + 1, 0)).getUTCDate();
  // A week belongs to the year of its Thursday.
  const thursday = shift(clock, (4 - weekday) * DAY_MS);
  return {
    N: () => weekday,
    w: () => weekday % 7,
    z: () => dayOfYear(clock),
    W: () => pad(Math.floor(dayOfYear(thursday) / 7) + 1),
    o: () => thursday.getUTCFullYear(),
    t: () => daysIn(clock.getUTCMonth()),
    L: () => daysIn(1) - 28,
    u: () => "000000",
    v: () => "000",
  };
}

/** `clock` holds the site's wall-clock time in its UTC fields. */
function formatLikePhp(clock: Date, utc: Date, format: string, calendar: Calendar): string {
  const { language } = calendar;
  const day = clock.getUTCDate();
  const month = clock.getUTCMonth() + 1;
  const hours = clock.getUTCHours();
  // Beside a day, languages such as Polish inflect the month.
  const monthName = (length: "long" | "short"): string => {
    const parts = formatter(language, { day: "numeric", month: length }).formatToParts(clock);
    const inflected = parts.find(({ type }) => type === "month")?.value ?? "";
    return /[dj]/.test(format) && /\p{L}/u.test(inflected)
      ? inflected
      : formatter(language, { month: length }).format(clock);
  };
  const dayPeriod = (): string =>
    formatter(language, { hour: "numeric", hour12: true })
      .formatToParts(clock)
      .find(({ type }) => type === "dayPeriod")?.value ?? "";
  const letters: Letters = {
    ...zoneLetters(clock, utc, calendar),
    ...countingLetters(clock),
    c: () => formatLikePhp(clock, utc, "Y-m-d\\TH:i:sP", calendar),
    r: () => formatLikePhp(clock, utc, "D, d M Y H:i:s O", { ...calendar, language: "en-US" }),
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
    a: () => dayPeriod().toLowerCase(),
    A: () => dayPeriod().toUpperCase(),
  };
  return format.replace(
    /\\(.)|[a-zA-Z]/gu,
    (letter, escaped?: string) => escaped ?? String(letters[letter]?.() ?? letter),
  );
}

const asUtc = (dateTime: string): Date => new Date(`${dateTime}Z`);
const shift = (date: Date, ms: number): Date => new Date(date.getTime() + ms);

/** From WordPress's pair of times, neither of which names its zone. Either may be missing. */
export function toUtc(local: string | undefined, gmt: string | undefined, calendar: Calendar): string | undefined {
  const known = gmt ?? local;
  if (!known) return undefined;
  const utc = gmt ? asUtc(gmt) : shift(asUtc(known), -offsetMs(calendar, asUtc(known)));
  return utc.toISOString().replace(".000", "");
}

/** With the label that readers see, which costs far more. */
export function toMoment(local: string | undefined, gmt: string | undefined, calendar: Calendar): Moment | undefined {
  const instant = toUtc(local, gmt, calendar);
  if (!instant) return undefined;
  const utc = new Date(instant);
  const clock = local ? asUtc(local) : shift(utc, offsetMs(calendar, utc));
  const { language } = calendar;
  const format = calendar.format === STOCK_FORMAT && !/^en\b/.test(language) ? undefined : calendar.format;
  return {
    utc: instant,
    label: format
      ? formatLikePhp(clock, utc, format, calendar)
      : formatter(language, { dateStyle: "long" }).format(clock),
  };
}
