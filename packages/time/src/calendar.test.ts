import fc from "fast-check";
import { expect, test } from "vitest";
import { dayNumber, dayOfYear, daysInYear, weekdayInYear, weekdayOf } from "./calendar.ts";

const DAY = 86_400_000;

test("the day of the year and both ways to a weekday agree with Date", () => {
  // Centuries are where the rule for leap years bends.
  const year = fc.oneof(
    fc.integer({ min: -9999, max: 9999 }),
    fc.integer({ min: -30, max: 30 }).map((century) => 100 * century),
  );
  fc.assert(
    fc.property(year, fc.nat(11), fc.integer({ min: 1, max: 31 }), (year, month, day) => {
      const timeOf = (...date) => new Date(0).setUTCFullYear(...date);
      const [time, newYear] = [timeOf(year, month, day), timeOf(year, 0, 1)];
      const weekday = new Date(time).getUTCDay();
      expect(daysInYear(year)).toBe((timeOf(year + 1, 0, 1) - newYear) / DAY);
      expect(dayOfYear(year, month, day)).toBe((time - newYear) / DAY);
      expect(weekdayInYear(year, dayOfYear(year, month, day))).toBe(weekday);
      expect(weekdayOf(dayNumber(year, month, day))).toBe(weekday);
    }),
    { numRuns: 2000 },
  );
});
