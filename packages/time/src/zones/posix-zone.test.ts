import fc from "fast-check";
import { expect, test } from "vitest";
import { localtime, mktime, strftime } from "../index.ts";

// The expected values are those of GNU date with the same rule in TZ.
test.each([
  ["XXT3XXST,M1.1.0/-3,J182/0", 1_136_073_599, "2005-12-31 20:59:59 XXT"],
  ["XXT3XXST,M1.1.0/-3,J182/0", 1_136_073_620, "2005-12-31 22:00:20 XXST"],
  ["XXT3XXST,J182/0,J1/-1", 1_136_077_199, "2005-12-31 22:59:59 XXST"],
  ["XXT3XXST,J182/0,J1/-1", 1_136_077_200, "2005-12-31 22:00:00 XXT"],
  ["XXT-10XXST,J182/0,J365/30", 1_136_055_599, "2006-01-01 05:59:59 XXST"],
  ["XXT-10XXST,J182/0,J365/30", 1_136_055_600, "2006-01-01 05:00:00 XXT"],
  ["XXT-10XXST,J365/30,J182/0", 1_136_059_199, "2006-01-01 05:59:59 XXT"],
  ["XXT-10XXST,J365/30,J182/0", 1_136_059_200, "2006-01-01 07:00:00 XXST"],
])("%s at %i", (timeZone, seconds, expected) => {
  expect(strftime("%F %T %Z", seconds * 1000, { timeZone })).toBe(expected);
});

// POSIX's rule. glibc moves a change that falls in another year of UTC to that year's turn.
test("a change falls at its rule's time, whichever year that is in", () => {
  const hours = fc.integer({ min: -167, max: 167 });
  const wests = fc.integer({ min: -14, max: 12 });
  const years = fc.integer({ min: 1900, max: 2500 });
  fc.assert(
    fc.property(hours, wests, years, fc.boolean(), fc.boolean(), (hour, west, year, isFirstDay, starts) => {
      const rules = [`J${isFirstDay ? 1 : 365}/${hour}`, "J182"];
      const timeZone = `XXT${west}XXST,${starts ? rules : rules.toReversed()}`;
      const day = isFirstDay ? Date.UTC(year, 0, 1) : Date.UTC(year, 11, 31);
      const change = day + (hour + west - (starts ? 0 : 1)) * 3_600_000;
      for (const distance of [-1e9, -1e8, -1000, 0, 1e8, 1e9]) {
        const tm = localtime(change + distance, timeZone);
        expect(tm.tm_isdst).toBe(Number(distance >= 0 === starts));
        expect(mktime(tm, timeZone).getTime()).toBe(change + distance);
      }
    }),
    { numRuns: 500 },
  );
});
