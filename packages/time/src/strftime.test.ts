import { runInNewContext } from "node:vm";
import { defineLocale, LC_TIME, newlocale, setlocale, withLocale } from "@loc/core";
import { afterEach, describe, expect, test } from "vitest";
import { createTimeFormatter, gmtime, localtime, strftime, strptime } from "./index.ts";
import { C_TIME } from "./keywords.ts";

const TIME = Date.UTC(2024, 2, 5, 14, 7, 9, 120);
const utc = (format, locale = "C", time = TIME) => strftime(format, time, { locale, timeZone: "UTC" });
const error = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

function define(name, changes) {
  const categories = { LC_TIME: { values: { ...C_TIME, ...changes } } };
  defineLocale(name, { format: "loc-locale", version: 1, codeset: "UTF-8", categories });
  return name;
}

afterEach(() => void setlocale(LC_TIME, "C"));

test.each([
  ["%c", "C", "Tue Mar  5 14:07:09 2024"],
  ["%%Z=%Z", "C", "%Z=UTC"],
  ["%B|%OB", "ru_RU.UTF-8", "марта|Март"],
  ["%Ex|%Od", "ja_JP.UTF-8", "令和06年03月05日|五"],
  ["%-EY", "ja_JP.UTF-8", "令和6年"],
  ["%EY", "th_TH.UTF-8", "พ.ศ. 2567"],
  ["%EY", "zh_TW.UTF-8", "民國113年"],
  ["%^B|%8B|%08b", "de_DE.UTF-8", "MÄRZ|    März|00000Mär"],
  ["%-d|%_d|%5d|%-5d|%#p|%#a", "C", "5| 5|00005|    5|pm|TUE"],
  ["%q %Ed %5Q %:a %", "C", "%q %Ed   %5Q %:a %"],
  ["%N|%3N|%12N|%-N|%_6N", "C", "120000000|120|120000000000|12|12    "],
  ["", "C", ""],
])("%s in %s", (format, locale, expected) => expect(utc(format, locale)).toBe(expected));

test("a Turkish capital I has its dot, and a German one has none", () => {
  const april = Date.UTC(2024, 3);
  expect([utc("%^B", "tr_TR.UTF-8", april), utc("%^B", "de_DE.UTF-8", april)]).toEqual(["NİSAN", "APRIL"]);
});

test("a legacy codeset prints the characters of the source, as wcsftime does", () => {
  expect(utc("%B", "ca_ES", Date.UTC(2024, 3))).toBe("d’abril");
});

test("zones have tzdata's abbreviations", () => {
  const inZone = (format, timeZone) => strftime(format, new Date("2022-02-19T12:00Z"), { timeZone });
  expect(inZone("%Z %z", "America/Chicago")).toBe("CST -0600");
  expect(inZone("%Z %:z %::z %:::z", "Asia/Kathmandu")).toBe("+0545 +05:45 +05:45:00 +05:45");
  expect(inZone("%:::z|%-:z|%_8:z|%8:z", "America/Chicago")).toBe("-06|-6:00|   -6:00|-0006:00");
});

test("years before 1 and after 9999", () => {
  expect(utc("%F %C %y %a", "C", -63e12)).toBe("-27-08-11 -1 73 Sat");
  expect(utc("%F", "C", 8.64e15)).toBe("275760-09-13");
  expect(utc("%s %N", "C", -1)).toBe("-1 999000000");
});

test("the locale is the current one unless it is given", () => {
  const month = () => strftime("%B", TIME, { timeZone: "UTC" });
  setlocale(LC_TIME, "de_DE.UTF-8");
  const formatter = createTimeFormatter("%B", { timeZone: "UTC" });
  expect([month(), withLocale("fr_FR.UTF-8", month)]).toEqual(["März", "mars"]);
  setlocale(LC_TIME, "C");
  expect([month(), formatter(TIME)]).toEqual(["March", "März"]);
  expect(utc("%B", newlocale({ LC_TIME: "de_DE.UTF-8" }))).toBe("März");
});

describe("kinds of time", () => {
  test("none is the present", () => {
    const [before, printed, after] = [Date.now(), Number(strftime("%s%3N")), Date.now()];
    expect(before <= printed && printed <= after).toBe(true);
  });

  test("a Date of another realm", () => {
    expect(utc("%F", "C", runInNewContext(`new Date(${TIME})`))).toBe("2024-03-05");
  });

  test("a Tm is taken at its word", () => {
    expect(utc("%R %z %Z %s", "C", localtime(0, "Asia/Tokyo"))).toBe("09:00 +0900 JST 0");
    expect(utc("%A %B [%z]", "C", { ...gmtime(0), tm_wday: 1, tm_mon: 12, tm_isdst: -1 })).toBe(
      "Monday ? []",
    );
  });

  test("part of a Tm is completed from the calendar and the zone", () => {
    const { tm } = strptime("2024-07-01 12:00", "%F %R");
    expect(strftime("%a %T %Z %s", tm, { timeZone: "Europe/Berlin" })).toBe("Mon 12:00:00 CEST 1719828000");
    expect(strftime("%z %Z", { ...tm, tm_gmtoff: 19800 }, { timeZone: "Europe/Berlin" })).toBe("+0530 +0530");
  });

  test("Temporal values keep their nanoseconds and their zone", () => {
    const instant = { epochMilliseconds: -1, epochNanoseconds: -1n };
    expect(utc("%T.%N", "C", instant)).toBe("23:59:59.999999999");
    expect(strftime("%T %Z", { ...instant, timeZoneId: "Asia/Tokyo" })).toBe("08:59:59 JST");
    expect(strftime("%T %Z", { ...instant, timeZoneId: "-03:30" })).toBe("20:29:59 -0330");
    expect(utc("%Z", "C", { ...instant, timeZoneId: "Asia/Tokyo" })).toBe("UTC");
  });
});

describe("errors", () => {
  test.each([
    [() => strftime("%F", new Date("soon")), "EINVAL", /valid Date/],
    [() => strftime("%F", Infinity), "ERANGE", /range/],
    [() => strftime("%F", "2024-03-05"), "EINVAL", /Pass a Date.*"2024-03-05"/],
    [() => strftime("%F", null), "EINVAL", /not null/],
    [() => strftime("%F", 0n), "EINVAL", /Pass a Date/],
    [() => strftime("%F", { year: 2024 }), "EINVAL", /Pass a Date/],
    [() => strftime("%F", { tm_year: "124" }), "EINVAL", /integer as tm_year/],
    [() => strftime("%Z", { tm_year: 124, tm_zone: 1 }), "EINVAL", /tm_zone/],
    [() => strftime("%Z", { tm_year: 124, tm_zone: "x".repeat(256) }), "EINVAL", /255.*tm_zone/],
    [() => strftime("%N", { tm_nsec: -1 }), "EINVAL", /tm_nsec/],
    [() => strftime("%N", { tm_nsec: 1e9 }), "EINVAL", /tm_nsec/],
    [() => strftime("%F", { getTime: 5 }), "EINVAL", /Pass a Date/],
    [() => strftime(new Date(), "%F"), "EINVAL", /format/],
    [() => strftime("%F", 0, "de_DE.UTF-8"), "EINVAL", /options/],
    [() => strftime("%F", 0, newlocale("C")), "EINVAL", /options/],
    [() => strftime("%F", 0, { locale: "xx_YY" }), "ENOENT", /xx_YY/],
    [() => createTimeFormatter("%F", { timeZone: "Mars/Olympus" }), "EINVAL", /Mars\/Olympus/],
    [() => strftime("ab%65536d", 0), "EINVAL", /offset 2.*65535/],
    [() => strftime("%65535c".repeat(1e4), 0), "EINVAL", /too much/],
  ])("%s", (call, code, message) => expect(call).toThrow(error(code, message)));

  test("the greatest width works", () => expect(utc("%65535d")).toHaveLength(65535));

  test.each([
    ["%c", { d_t_fmt: "%c" }],
    ["%x", { d_fmt: "%X", t_fmt: "a %5x" }],
    ["%EY", { era: ["+:1:2000/01/01:+*:N:%EY"] }],
  ])("%s that refers to itself", (format, changes) => {
    const locale = define("circular", changes);
    expect(() => utc(format, locale)).toThrow(error("EINVAL", /refers to itself/));
    expect(() => strptime("1", format, { locale })).toThrow(error("EINVAL", /refers to itself/));
    expect(utc("%F", locale)).toBe("2024-03-05");
  });

  test("long names that a format repeats", () => {
    const locale = define("wordy", { am_pm: ["a".repeat(60_000), "p".repeat(60_000)] });
    expect(utc("%p", locale)).toHaveLength(60_000);
    expect(() => utc("%p".repeat(10_000), locale)).toThrow(error("EINVAL", /too much/));
  });

  test("formats that multiply each other", () => {
    const [d_t_fmt, d_fmt, t_fmt, t_fmt_ampm] = ["%x", "%X", "%r", "%d"].map((format) => format.repeat(300));
    const locale = define("multiplying", { d_t_fmt, d_fmt, t_fmt, t_fmt_ampm });
    expect(() => utc("%c", locale)).toThrow(error("EINVAL", /too much/));
  });
});
