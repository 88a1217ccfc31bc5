import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { gmtime, mktime, strftime, strptime } from "./index.ts";

const dateOf = (text, format, locale) => {
  const result = strptime(text, format, { locale });
  return result && strftime("%F", result.tm, { timeZone: "UTC" });
};

afterEach(() => void vi.unstubAllEnvs());

test("the longest name wins, in any case", () => {
  const weekday = (text) => strptime(text, "%A", { locale: "tr_TR.UTF-8" });
  for (const text of ["Cumartesi", "CUMARTESİ", "CUMARTESI"])
    expect(weekday(text)).toEqual({ tm: { tm_wday: 6 }, end: 9 });
  expect(weekday("cuma.")).toEqual({ tm: { tm_wday: 5 }, end: 4 });
});

test.each([
  ["5. MÄRZ 2024", "%d. %B %Y", "de_DE.UTF-8", "2024-03-05"],
  ["5 Март 2024", "%d %B %Y", "ru_RU.UTF-8", "2024-03-05"],
  ["5 ΜΑΡΤΊΟΥ 2024", "%d %B %Y", "el_GR.UTF-8", "2024-03-05"],
  ["Tue, 5 March 2024", "%a, %d %B %Y", "de_DE.UTF-8", "2024-03-05"],
  ["Dienstag, 5 October 2024", "%a, %d %B %Y", "de_DE.UTF-8", null],
  ["5 d'abril 2024", "%d %B %Y", "ca_ES", "2024-04-05"],
  ["5 d’abril 2024", "%d %B %Y", "ca_ES", "2024-04-05"],
  ["令和元年05月01日", "%Ex", "ja_JP.UTF-8", "2019-05-01"],
  ["平成31年04月30日", "%Ex", "ja_JP.UTF-8", "2019-04-30"],
  ["平成40年04月30日", "%Ex", "ja_JP.UTF-8", null],
  ["紀元前44年03月15日", "%Ex", "ja_JP.UTF-8", "-43-03-15"],
  ["2024 十二 三十一", "%Y %Om %Od", "ja_JP.UTF-8", "2024-12-31"],
  ["2024 12 31", "%Y %Om %Od", "ja_JP.UTF-8", "2024-12-31"],
  ["2020-W53-7", "%G-W%V-%u", "C", "2021-01-03"],
  ["2021-W53-1", "%G-W%V-%u", "C", null],
  ["2024 09 Tue", "%Y %U %a", "C", "2024-03-05"],
  ["2024 366", "%Y %j", "C", "2024-12-31"],
  ["2023 366", "%Y %j", "C", null],
  ["68412", "%y%m%d", "C", "2068-04-12"],
  ["69-1-1", "%y-%m-%d", "C", "1969-01-01"],
  ["2024-13-01", "%F", "C", null],
  ["2024", "%Y%q", "C", null],
  ["2024", "%Y%", "C", null],
])("%s as %s in %s", (text, format, locale, expected) => expect(dateOf(text, format, locale)).toBe(expected));

test("the fields are those given, and those that follow from a whole date", () => {
  expect(strptime("12:30 am!", "%I:%M %P")).toEqual({ tm: { tm_hour: 0, tm_min: 30 }, end: 8 });
  expect(strptime("03-05", "%m-%d").tm).toEqual({ tm_mon: 2, tm_mday: 5 });
  expect(strptime("2024-03-05", "%F").tm).toEqual({
    tm_year: 124,
    tm_mon: 2,
    tm_mday: 5,
    tm_wday: 2,
    tm_yday: 64,
  });
  expect(strptime("anything", "")).toEqual({ tm: {}, end: 0 });
});

test("offsets, fractions and abbreviations", () => {
  const offset = (text, format = "%z") => strptime(text, format)?.tm.tm_gmtoff;
  expect(["Z", "-00", "+0545", "-03:30", "+5", "+0560"].map((text) => offset(text))).toEqual([
    0,
    0,
    20700,
    -12600,
    undefined,
    undefined,
  ]);
  expect(offset("-04:56:02", "%::z")).toBe(-17762);
  expect(strptime("09.120 (CET)", "%S.%N (%Z)")).toEqual({
    tm: { tm_sec: 9, tm_nsec: 120_000_000, tm_zone: "CET" },
    end: 12,
  });
});

// The instants are those of GNU date -d in Berlin, but for EST and MSK, which it guesses at.
test.each([
  ["2024-07-03 08:15:30.250", "%F %T.%N", "2024-07-03T06:15:30.250Z"],
  ["2024-07-03 08:15:30.9999999999", "%F %T.%3N", "2024-07-03T06:15:30.999Z"],
  ["1969-12-31 23:59:58.05 Z", "%F %T.%N %Z", "1969-12-31T23:59:58.050Z"],
  ["5 1720000000", "%N %s", "2024-07-03T09:46:40.500Z"],
  ["2024-07-03 08:15:30 GMT", "%F %T %Z", "2024-07-03T08:15:30.000Z"],
  ["2024-07-03 08:15:30 (utc)", "%F %T (%Z)", "2024-07-03T08:15:30.000Z"],
  ["2024-07-03T08:15:30Z", "%FT%T%Z", "2024-07-03T08:15:30.000Z"],
  ["2024-07-03 08:15:30 -03", "%F %T %Z", "2024-07-03T11:15:30.000Z"],
  ["2024-07-03 08:15:30 +0545", "%F %T %Z", "2024-07-03T02:30:30.000Z"],
  ["2024-07-03 08:15:30 GMT +0100", "%F %T %Z %z", "2024-07-03T07:15:30.000Z"],
  ["2024-07-03 08:15:30 +0100 GMT", "%F %T %z %Z", "2024-07-03T07:15:30.000Z"],
  ["2024-10-27 02:30 CEST", "%F %R %Z", "2024-10-27T00:30:00.000Z"],
  ["2024-10-27 02:30 CET", "%F %R %Z", "2024-10-27T01:30:00.000Z"],
  ["2024-07-03 08:15:30 EST", "%F %T %Z", "2024-07-03T06:15:30.000Z"],
  ["2024-10-27 02:30 MSK", "%F %R %Z", "2024-10-27T00:30:00.000Z"],
])("%s as %s, in Berlin", (text, format, expected) => {
  const timeZone = "Europe/Berlin";
  vi.stubEnv("TZ", timeZone);
  const { tm } = strptime(text, format);
  expect(mktime(tm, timeZone).toISOString()).toBe(expected);
  expect(strftime("%s %3N", tm, { timeZone })).toBe(
    `${Math.floor(Date.parse(expected) / 1000)} ${expected.slice(20, 23)}`,
  );
});

test("the fraction and the abbreviation are printed again", () => {
  const format = "%T.%N %Z";
  for (const text of ["08:15:30.000000001 GMT", "08:15:30.250000000 EST"])
    expect(strftime(format, strptime(text, format).tm, { timeZone: "Europe/Berlin" })).toBe(text);
});

test("%N and %Z bring back the instant, in the repeated hour too", () => {
  const format = "%F %T.%N %Z";
  const time = fc.integer({ min: Date.UTC(2018, 9, 27, 22), max: Date.UTC(2018, 9, 28, 3) });
  const zone = fc.constantFrom(
    "UTC",
    "Europe/Berlin",
    "Europe/London",
    "America/Sao_Paulo",
    "Asia/Kathmandu",
  );
  fc.assert(
    fc.property(time, zone, (time, timeZone) => {
      const { tm } = strptime(strftime(format, time, { timeZone }), format);
      expect(mktime(tm, timeZone).getTime()).toBe(time);
    }),
  );
});

test("a format is refused past its limit", () => {
  const longest = "a ".repeat(2 ** 19);
  expect(strptime(longest, longest).end).toBe(2 ** 20);
  expect(strftime(longest, 0)).toBe(longest);
  for (const format of [`${longest}a`, "%d".repeat(5e6)])
    for (const call of [() => strptime("1", format), () => strftime(format, 0)])
      expect(call).toThrow(
        expect.objectContaining({ code: "E2BIG", message: expect.stringMatching(/1048576/) }),
      );
});

test("%s is broken down in the process's zone", () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  expect(strptime("-1", "%s").tm).toMatchObject({ tm_hour: 8, tm_sec: 59, tm_zone: "JST", tm_gmtoff: 32400 });
  expect(strptime("9".repeat(400), "%s")).toBeNull();
});

test("what strftime prints is read back", () => {
  const locale = fc.constantFrom(
    "C",
    "de_DE.UTF-8",
    "ja_JP.UTF-8",
    "th_TH.UTF-8",
    "fa_IR",
    "tr_TR.UTF-8",
    "zh_TW",
  );
  const format = fc.constantFrom("%^A %Od %^B %EY %OH:%OM:%OS %z", "%G %V %a %T%:z", "%j %Y %k %M %S %z");
  const timeZone = fc.constantFrom("UTC", "-03:30", "+05:45");
  fc.assert(
    fc.property(
      fc.integer({ min: -5e10, max: 2e11 }),
      format,
      locale,
      timeZone,
      (seconds, format, locale, timeZone) => {
        const text = strftime(format, seconds * 1000, { locale, timeZone });
        const { tm, end } = strptime(text, format, { locale });
        expect([gmtime(mktime(tm)), end]).toEqual([gmtime(seconds * 1000), text.length]);
      },
    ),
    { numRuns: 1000 },
  );
});

test("any text and format give null or a result within the text", () => {
  const pieces = (...choices) => fc.array(fc.constantFrom(...choices)).map((parts) => parts.join(""));
  const text = pieces(..."0129 -+:Z年", "令和", "十", "Mar", "\ud800");
  const format = pieces(..."%%%%EO-5 :", ..."aBcCdGjpsuUVxyYzZ");
  fc.assert(
    fc.property(text, format, (text, format) => {
      const { tm = {}, end = 0 } = strptime(text, format, { locale: "ja_JP.UTF-8" }) ?? {};
      expect(end).toBeLessThanOrEqual(text.length);
      expect(Object.values(tm).filter((value) => Number.isNaN(value) || value === undefined)).toEqual([]);
    }),
    { numRuns: 3000 },
  );
});

test("wrong types throw", () => {
  expect(() => strptime(5, "%d")).toThrow(/string as the text/);
  expect(() => strptime("5")).toThrow(/string as the format/);
  expect(() => strptime("5", "%d", "de_DE")).toThrow(/options/);
});
