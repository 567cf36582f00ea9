import { expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { toMoment } from "./dates";

inEngine();

const calendar = { language: "en-US", timeZone: "America/Los_Angeles", offsetHours: -8 };
const [LOCAL, GMT] = ["2026-06-30T23:30:00", "2026-07-01T06:30:00"];

it.each([
  [LOCAL, GMT],
  [LOCAL, undefined],
  [undefined, GMT],
])("shows the site's day and gives machines UTC, from %s and %s", (local, gmt) => {
  expect(toMoment(local, gmt, calendar)).toEqual({ utc: "2026-07-01T06:30:00Z", label: "June 30, 2026" });
});

it("uses the offset of a site that names no zone", () => {
  expect(toMoment(LOCAL, undefined, { ...calendar, timeZone: "", offsetHours: 5.5 }).utc).toBe("2026-06-30T18:00:00Z");
});

it.each([
  ["de-DE", undefined, "30. Juni 2026"],
  ["en-GB", "jS F Y", "30th June 2026"],
  ["en-US", "D, m/d/y g:i a", "Tue, 06/30/26 11:30 pm"],
  ["es-ES", "j \\d\\e F \\d\\e Y", "30 de junio de 2026"],
  ["pl-PL", "j F Y", "30 czerwca 2026"],
  ["fr-FR", "F j, Y", "30 juin 2026"],
  ["ja", "F j, Y", "2026年6月30日"],
  ["ar-EG", undefined, "30 يونيو 2026"],
  ["ar", "j F Y g:i a", "30 يونيو 2026 11:30 م"],
  ["ja", "Y年n月j日", "2026年6月30日"],
])("writes a date in %s with the format %s", (language, format, label) => {
  expect(toMoment(LOCAL, GMT, { ...calendar, language, format }).label).toBe(label);
});

it.each([
  ["Europe/Berlin", "2026-01-01", "H:i T", "04:50 CET"],
  ["Europe/Berlin", "2026-07-01", "H:i T", "05:50 CEST"],
  ["America/New_York", "2026-07-01", "g:i A T (e)", "11:50 PM EDT (America/New_York)"],
  ["Australia/Sydney", "2026-01-01", "T P", "AEDT +11:00"],
  ["Asia/Seoul", "2026-01-01", "T O", "KST +0900"],
  ["America/Sao_Paulo", "2026-01-01", "T Z", "-03 -10800"],
  ["Asia/Kathmandu", "2026-01-01", "T", "+0545"],
  ["UTC", "2026-01-01", "T p U", "UTC Z 1767239400"],
  ["", "2026-01-01", "T e", "GMT-0800 -08:00"],
  ["", "2026-01-01", "c", "2025-12-31T19:50:00-08:00"],
  ["", "2026-01-01", "r", "Wed, 31 Dec 2025 19:50:00 -0800"],
  ["", "2026-01-01", "N w z W o t L", "3 3 364 01 2026 31 0"],
])("in the zone %j on %s, writes %s as WordPress does", (timeZone, day, format, label) => {
  expect(toMoment(undefined, `${day}T03:50:00`, { ...calendar, timeZone, format }).label).toBe(label);
});
