import { nl_langinfo } from "@loc/core";
import { _DATE_FMT, strftime } from "@loc/time";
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
  vi.unstubAllEnvs();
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
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/"-3" after a time is its offset/));
});

// The present is Monday, 21 December 2026, 10:30:15.25 in Berlin.
const NOW = Date.parse("2026-12-21T09:30:15.250Z");

test.each([
  ["", "2026-12-21 00:00:00.000 CET"],
  ["Mar  5 12:00:00 2025 GMT", "2025-03-05 13:00:00.000 CET"],
  ["Tue Mar  5 14:07:00 CET 2024", "2024-03-05 14:07:00.000 CET"],
  ["Sun Oct 27 02:30:00 AM CEST 2024", "2024-10-27 02:30:00.000 CEST"],
  ...[
    "20-7-20",
    "7/20/2020",
    "2020/07/20",
    "20 July 2020",
    "Jul. 20, 2020",
    "20-jul-20",
    "20jul2020",
    "200720",
  ].map((text) => [text, "2020-07-20 00:00:00.000 CEST"]),
  ["sept 5", "2026-09-05 00:00:00.000 CEST"],
  ["8:02 p.m.", "2026-12-21 20:02:00.000 CET"],
  ["12am", "2026-12-21 00:00:00.000 CET"],
  ["1440", "2026-12-21 14:40:00.000 CET"],
  ["12:00 +1", "2026-12-21 12:00:00.000 CET"],
  ["12:00 UTC+05:30", "2026-12-21 07:30:00.000 CET"],
  ["12:00 E.S.T. DST", "2026-12-21 17:00:00.000 CET"],
  ["monday", "2026-12-21 00:00:00.000 CET"],
  ["next monday", "2026-12-28 00:00:00.000 CET"],
  ["next friday", "2026-12-25 00:00:00.000 CET"],
  ["9am last friday", "2026-12-18 09:00:00.000 CET"],
  ["third tues", "2027-01-05 00:00:00.000 CET"],
  ["last hour", "2026-12-21 09:30:15.250 CET"],
  ["1.5 sec ago", "2026-12-21 10:30:13.750 CET"],
  ["(a (nested) comment) 12:00 - today", "2026-12-21 12:00:00.000 CET"],
  ['TZ="America/New_York" 2019-10-31 06:30', "2019-10-31 11:30:00.000 CET"],
  ['TZ="JST-9" 9:00 JST', "2026-12-21 01:00:00.000 CET"],
])("%j is read", (text, expected) => {
  vi.setSystemTime(NOW);
  expect(show(text)).toBe(expected);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ["next fridy", /"fridy" is an unknown word/],
  ["5 März 2024", /"März" is an unknown word/],
  ["5.3.2024", /"\." has no meaning/],
  ["next", /"next" is incomplete/],
  ["3 days ago ago", /"ago" after "3 days ago" is incomplete or out of place/],
  ["1.5 days", /"1.5 days" has a fraction/],
  ["@0 +1 day", /"@0" cannot be combined/],
  ["12:00 13:00", /"13:00" is a second time/],
  ["12:00 +1 UTC", /"UTC" is a second zone/],
  ["13pm", /"pm" needs an hour from 1 to 12/],
  ["8:02pm -0500", /"-0500" cannot follow am or pm/],
  ["12:00 UTC -1 day ago", /"ago" cannot turn/],
  ["20 Jul 12:00", /"20 Jul" needs its year before a time/],
  ["2024-03-05T", /"T" needs a time/],
  ["2024-01-31 12:00 +30 days", /"\+30" is an offset of over 24 hours. After a time/],
  ["24:00", /no hour 24/],
  ["2016-12-31 23:59:60Z", /no second 60/],
  ["13/1/2024", /no month 13/],
  ["30 Feb 2024 12:00 GMT", /no day 30 in month 2 of 2024/],
  ["2024-03-31 02:30", /skipped/],
  ["Jul 5 2024 12:00 CET", /not on "CET" then, but on CEST/],
  ["TZ=Asia/Tokyo 12:00", /"TZ" must come first/],
  ['TZ="Europe/Pariss" 12:00', /Unknown time zone "Europe\/Pariss"/],
  ["999999 years", /too far/],
  ["9999999999999 seconds", /too far/],
  [`${"9".repeat(400)} days`, /too large/],
  [" 1 day".repeat(1000), /over 1000 characters/],
])("case %# is refused, with its reason", (text, reason) => expect(() => parse(text)).toThrow(reason));

// GNU date refuses these, or reads the T as a military zone. The values are what RFC 5322 and ISO 8601 say.
test.each([
  ["5 Jul 2024 14:30 EST", "2024-07-05T19:30Z"],
  ["20240305 -1 day ago", "2024-03-06T05:00Z"],
  ["2024-03-05 12:00 UTC +1 day ago", "2024-03-04T12:00Z"],
  ["2024-03-05 +01:00", "2024-03-04T23:00Z"],
  ["20240305+01 -2 days", "2024-03-02T23:00Z"],
  ["20240305T14:30", "2024-03-05T19:30Z"],
  ["2024-03-09 02:30Z 1 day", "2024-03-10T02:30Z"],
])("the standard date %s is read in New York", (text, expected) => {
  expect(parse(text, "America/New_York")).toBe(BigInt(Date.parse(expected)) * 1_000_000n);
});

test("the local zone's abbreviation comes before another zone's", () => {
  expect(parse("5 Jul 2024 14:30 CST", "Asia/Shanghai")).toBe(parse("2024-07-05 06:30Z"));
  expect(parse("5 Jul 2024 14:30 CST")).toBe(parse("2024-07-05 20:30Z"));
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ["5 Jul 1988 14:30 CDT", "Asia/Shanghai", /another zone's abbreviation/],
  ["Jul 5 1950 14:30 EET", "Europe/Kyiv", /EET stands for MSK/],
  ["5 Jul 2024 14:30 CST", "America/Havana", /zone of the United States/],
  ["20240305T1430", "UTC", /military/],
])("%s in %s gets a warning", (text, timeZone, message) => {
  parse(text, timeZone);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(message));
});

test.each([undefined, "Asia/Tokyo"])("a TZ prefix leaves TZ as %s, even if the date is bad", (TZ) => {
  vi.stubEnv("TZ", TZ);
  parse('TZ="UTC0" 12:00');
  expect(() => parse('TZ="UTC0" soon')).toThrow(/soon/);
  expect(process.env.TZ).toBe(TZ);
});

test("what loc date prints in C and in English is read back", () => {
  const locale = fc.constantFrom("C", "en_US.UTF-8", "en_GB.UTF-8");
  const zone = fc.constantFrom(
    ..."UTC Europe/Dublin America/St_Johns Asia/Shanghai Asia/Kathmandu Australia/Lord_Howe Pacific/Guam".split(
      " ",
    ),
  );
  fc.assert(
    fc.property(fc.integer({ min: 1.1e9, max: 2e9 }), locale, zone, (seconds, locale, timeZone) => {
      const text = strftime(nl_langinfo(_DATE_FMT, locale), seconds * 1000, { locale, timeZone });
      expect(parse(text, timeZone)).toBe(BigInt(seconds) * 10n ** 9n);
    }),
    { numRuns: 500 },
  );
});

test("any text gives a time that can be printed, or a refusal with a reason", () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ..."jan Sept. may friday tues am p.m. last third years day sec ago hence now DST constructor".split(
        " ",
      ),
    ),
    fc.constantFrom(..."+-:/,.@() TZ", "UTC", "CET", "CEST", "PDT", 'TZ="', '"', "\\", "2024-03-31", "2:30"),
    fc.nat(60).map(String),
    fc.bigInt(0n, 10n ** 14n).map(String),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const text = fc.array(fc.tuple(piece, fc.constantFrom("", " ", " ")), { maxLength: 6 });
  const seen = new Set();
  fc.assert(
    fc.property(text, (pieces) => {
      let outcome;
      try {
        outcome = show(pieces.flat().join(""));
      } catch (error) {
        outcome = error.message;
      }
      expect(outcome).toMatch(/^(-?\d+-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3} \S+|Invalid date ".*: .+\.)$/s);
      seen.add(outcome.startsWith("Invalid"));
    }),
    { numRuns: 5000 },
  );
  expect(seen.size).toBe(2);
});

test("a repeated time keeps the offset of the weekday that led to it", () => {
  const parser = new DateParser("America/New_York", warn);
  const time = parser.parse("1am monday year ago", 1_541_305_455_000);
  expect(time).toBe(parse("2017-11-05 01:00 -0500"));
});

test("the order of the items is immaterial", () => {
  const items = ["2024-03-05", "8:02pm", "PDT", "next friday", "2 weeks ago", "(note)", "tomorrow"];
  fc.assert(
    fc.property(fc.shuffledSubarray(items, { minLength: items.length }), (shuffled) => {
      expect(show(shuffled.join(" "))).toBe("2024-02-22 04:02:00.000 CET");
    }),
  );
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
