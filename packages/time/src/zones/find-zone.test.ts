import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { localtime, strftime } from "../index.ts";
import { cacheOffsets } from "./offset-cache.ts";

const SUMMER = Date.UTC(2024, 6, 1, 12);
const show = (timeZone, time = SUMMER) => strftime("%R %Z", time, { timeZone });

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

test.each([
  ["Europe/Berlin", "14:00 CEST"],
  ["europe/berlin", "14:00 CEST"],
  ["Asia/Calcutta", "17:30 IST"],
  ["Asia/Kolkata", "17:30 IST"],
  ["America/Sao_Paulo", "09:00 -03"],
  ["Etc/GMT+5", "07:00 -05"],
  ["GMT", "12:00 GMT"],
  ["+05:30", "17:30 +0530"],
  ["-0800", "04:00 -08"],
  ["JST-9", "21:00 JST"],
  ["AAA5BBB", "08:00 BBB"],
  ["<-04>4<-03>,M9.1.6/24,M4.1.6/24", "08:00 -04"],
])("the zone %s", (zone, expected) => expect(show(zone)).toBe(expected));

test("an offset can change its abbreviation, and its tm_isdst", () => {
  const at = (year) => localtime(Date.UTC(year, 6), "Europe/Moscow");
  expect(at(2010)).toMatchObject({ tm_gmtoff: 14400, tm_zone: "MSD", tm_isdst: 1 });
  expect(at(2012)).toMatchObject({ tm_gmtoff: 14400, tm_zone: "MSK", tm_isdst: 0 });
  expect(show("America/New_York", Date.UTC(1800, 0, 1, 12))).toBe("07:03 LMT");
});

test.each([
  "",
  "Mars/Olympus",
  "BST",
  "CEST",
  "+25:00",
  "JST-25",
  "A5B",
  "AAA5BBB,M13.1.0,M1.1.0",
  "__proto__",
  5,
])("%j is no zone", (zone) => expect(() => show(zone)).toThrow(expect.objectContaining({ code: "EINVAL" })));

test.each([
  ["Asia/Tokyo", "21:00 JST"],
  [":America/Chicago", "07:00 CDT"],
  ["/usr/share/zoneinfo/posix/Europe/London", "13:00 BST"],
  ["CET-1CEST,M3.5.0,M10.5.0/3", "14:00 CEST"],
  ["", "12:00 UTC"],
])("TZ=%s is heeded at once, but not where a zone is given", (value, expected) => {
  vi.stubEnv("TZ", value);
  expect([show(undefined), show("Asia/Kolkata")]).toEqual([expected, "17:30 IST"]);
});

test("without TZ the zone is the host's", () => {
  vi.stubEnv("TZ", undefined);
  expect(localtime(SUMMER).tm_gmtoff).toBe(0 - new Date(SUMMER).getTimezoneOffset() * 60);
});

test("a bad TZ is named in the error", () => {
  vi.stubEnv("TZ", "Europe/Berlim");
  expect(() => show(undefined)).toThrow(/"Europe\/Berlim" in TZ/);
});

test.each([
  ["no Intl", undefined],
  [
    "an Intl without longOffset",
    {
      DateTimeFormat: class {
        format = () => "T, Eastern European Time";
      },
    },
  ],
])("a runtime with %s says so, and has the other zones", (_, intl) => {
  vi.stubGlobal("Intl", intl);
  expect(() => show("Europe/Riga")).toThrow(/"Europe\/Riga". This runtime's Intl lacks zones/);
  expect([show("KST-9"), show("+02:00"), show("UTC")]).toEqual(["21:00 KST", "14:00 +02", "12:00 UTC"]);
});

test("cached offsets are the zone's own", () => {
  const times = fc.array(fc.integer({ min: -2e6, max: 2e6 }), { minLength: 1 });
  fc.assert(
    fc.property(times, times, (changes, others) => {
      const offsetAt = (seconds) => changes.filter((change) => change <= seconds).length;
      const cached = cacheOffsets(offsetAt);
      // Times that are 2 ** 34 apart share a slot.
      const asked = [...others, ...changes.flatMap((time) => [time - 1, time, time + 2 ** 34, time])];
      expect(asked.map(cached)).toEqual(asked.map(offsetAt));
    }),
  );
});
