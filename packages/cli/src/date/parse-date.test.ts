import { strftime } from "@loc/time";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { DateParser } from "./parse-date.ts";
import { ISO_8601, RFC_3339, RFC_EMAIL } from "./standard-formats.ts";

const warn = vi.fn();
const parse = (text, timeZone = "Europe/Berlin") => new DateParser(timeZone, warn).parse(text);
const show = (text) =>
  strftime("%F %T.%3N %Z", { epochNanoseconds: parse(text) }, { timeZone: "Europe/Berlin" });

afterEach(() => {
  vi.useRealTimers();
  warn.mockClear();
});

// The expected values are those of GNU date in Berlin.
test.each([
  ["2024-01-31 +1 month", "2024-03-02 00:00:00.000 CET"],
  ["20240101 3days", "2024-01-04 00:00:00.000 CET"],
  ["2024-01-31 YESTERDAY", "2024-01-30 00:00:00.000 CET"],
  ["2024-01-31 12:00Z +1 month", "2024-03-02 13:00:00.000 CET"],
  ["2024-03-30 02:30 1 day", "2024-03-31 03:30:00.000 CEST"],
  ["2024-10-26 02:30 1 day", "2024-10-27 02:30:00.000 CEST"],
  ["2024-10-28 02:30 1 day ago", "2024-10-27 02:30:00.000 CET"],
  ["Mon, 5 Mar 2024 14:30 +0100 (CET)", "2024-03-05 14:30:00.000 CET"],
  ["5 Mar 68 14:30 EST", "2068-03-05 20:30:00.000 CET"],
  ["5 Mar 69 14:30 GMT", "1969-03-05 15:30:00.000 CET"],
  ["@-1.0000000001", "1970-01-01 00:59:58.999 CET"],
])("%s", (text, expected) => {
  expect(show(text)).toBe(expected);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ["now", "2026-12-20 20:27:58.604 CET"],
  ["today 3 days", "2026-12-23 20:27:58.604 CET"],
  ["tomorrow", "2026-12-21 20:27:58.604 CET"],
  ["1 day 2 hours ago", "2026-12-21 18:27:58.604 CET"],
  ["6 months", "2027-06-20 21:27:58.604 CEST"],
])("%s counts from the present", (text, expected) => {
  vi.setSystemTime("2026-12-20T19:27:58.604Z");
  expect(show(text)).toBe(expected);
});

test("a signed number after a time is an offset, with a warning", () => {
  expect(show("2024-01-31 12:00 -3 days")).toBe("2024-02-01 16:00:00.000 CET");
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/the offset -03/));
});

test.each([
  [" ", /it is empty/],
  ...["next friday", "last month", "03/05/2024", "March 5", "14:30", "3", "3 days ago ago", "1.5 days"].map(
    (text) => [text, /write it like/],
  ),
  ["@0 +1 day", /write it like/],
  ["5 Jul 2024 14:30 IST", /write it like/],
  ["2024-01-31 12:00 +30 days", /write it like/],
  ["30 Feb 2024 12:00 GMT", /no such day/],
  ["2024-03-31 02:30", /skipped/],
  ["999999 years", /too far/],
  [`${"9".repeat(400)} days`, /too far/],
  [`${"9".repeat(400)} seconds ago`, /too far/],
  ["@99999999999999999", /too far/],
  [" 1 day".repeat(1000), /over 1000 characters/],
])("case %# is refused", (text, reason) => expect(() => parse(text)).toThrow(reason));

test("an abbreviation with two meanings is refused", () => {
  expect(() => parse("5 Jul 2024 14:30 CST", "Asia/Shanghai")).toThrow(/CST is -0600 in mail/);
  expect(parse("5 Jan 1970 14:30 CST", "America/Chicago")).toBe(419_400_000_000_000n);
});

test("what the standard formats print is read back", () => {
  const format = fc.constantFrom(ISO_8601.seconds, ISO_8601.ns, RFC_3339.seconds, RFC_3339.ns, RFC_EMAIL);
  const zone = fc.constantFrom("UTC", "America/St_Johns", "Pacific/Apia");
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2e11 }), format, zone, (seconds, format, timeZone) => {
      expect(parse(strftime(format, seconds * 1000, { timeZone }))).toBe(BigInt(seconds) * 10n ** 9n);
    }),
  );
});
