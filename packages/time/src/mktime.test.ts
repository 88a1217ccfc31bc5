import fc from "fast-check";
import { expect, test } from "vitest";
import { gmtime, localtime, mktime } from "./index.ts";

const berlin = (tm) =>
  mktime({ tm_year: 124, ...tm }, "Europe/Berlin")
    .toISOString()
    .slice(0, 19);

test("gmtime agrees with Date over its whole range", () => {
  const times = fc.oneof(
    fc.date({ noInvalidDate: true }),
    fc.integer().map((n) => new Date(n * 1e4)),
  );
  fc.assert(
    fc.property(times, (date) => {
      const tm = gmtime(date);
      expect([
        tm.tm_year + 1900,
        tm.tm_mon,
        tm.tm_mday,
        tm.tm_wday,
        tm.tm_hour,
        tm.tm_min,
        tm.tm_sec,
      ]).toEqual(
        ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds"].map((unit) =>
          date[`getUTC${unit}`](),
        ),
      );
    }),
    { numRuns: 2000 },
  );
  expect(gmtime(0)).toMatchObject({ tm_yday: 0, tm_isdst: 0, tm_gmtoff: 0, tm_zone: "GMT" });
});

test("mktime undoes localtime", () => {
  const zone = fc.constantFrom(
    "Europe/Moscow",
    "Europe/Dublin",
    "Australia/Lord_Howe",
    "Pacific/Apia",
    "EST5EDT",
  );
  // Each is an hour or less from a change in one of the zones.
  const near = fc.constantFrom(1414274400, 1729990800, 1712415600, 1325239200, 1730613600);
  const seconds = fc.oneof(
    fc.integer(),
    fc.tuple(near, fc.integer({ min: -3600, max: 3600 })).map(([a, b]) => a + b),
  );
  fc.assert(
    fc.property(seconds, zone, (seconds, zone) => {
      expect(mktime(localtime(seconds * 1000, zone), zone).getTime()).toBe(seconds * 1000);
    }),
    { numRuns: 3000 },
  );
});

test("fields carry over, and the argument stays as it was", () => {
  const tm = Object.freeze({ tm_year: 124, tm_mon: 13, tm_mday: 0, tm_hour: -1, tm_sec: 61 });
  expect(mktime(tm, "UTC")).toEqual(new Date("2025-01-30T23:01:01Z"));
});

test("a skipped time moves on, and a repeated one is the earlier, unless tm_isdst says otherwise", () => {
  const [skipped, repeated] = [2, 9].map((tm_mon) => ({
    tm_mon,
    tm_mday: tm_mon === 2 ? 31 : 27,
    tm_hour: 2,
  }));
  const each = (tm) => [undefined, -1, 0, 1].map((tm_isdst) => berlin({ ...tm, tm_isdst }).slice(11, 13));
  expect(each(skipped)).toEqual(["01", "01", "01", "00"]);
  expect(each(repeated)).toEqual(["00", "00", "01", "00"]);
});

test("tm_gmtoff overrides the zone only without tm_isdst", () => {
  expect(berlin({ tm_hour: 12, tm_gmtoff: -3600 })).toBe("2024-01-01T13:00:00");
  expect(berlin({ tm_hour: 12, tm_gmtoff: -3600, tm_isdst: 0 })).toBe("2024-01-01T11:00:00");
});

test("localtime moves a Tm to another zone", () => {
  expect(localtime(localtime(0, "Asia/Tokyo"), "America/Chicago")).toMatchObject({
    tm_hour: 18,
    tm_zone: "CST",
  });
});

test("bad input throws", () => {
  expect(() => mktime({ tm_year: 3e5 }, "Europe/Berlin")).toThrow(
    expect.objectContaining({ code: "ERANGE" }),
  );
  expect(() => mktime({ tm_year: 2e9, tm_isdst: 1 }, "Asia/Tokyo")).toThrow(
    expect.objectContaining({ code: "ERANGE" }),
  );
  expect(() => mktime({ tm_mday: 1.5 })).toThrow(/integer as tm_mday, not 1.5/);
  for (const value of [new Date(), null, {}]) expect(() => mktime(value)).toThrow(/Pass a Tm/);
  expect(() => localtime(undefined)).toThrow(/Pass a Date/);
});
