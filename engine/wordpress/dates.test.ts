import { expect, it } from "vitest";
import { toMoment } from "./dates";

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
  ["ja", "Y年n月j日", "2026年6月30日"],
])("writes a date in %s with the format %s", (language, format, label) => {
  expect(toMoment(LOCAL, GMT, { ...calendar, language, format }).label).toBe(label);
});
