import { type ReadDate, readItems } from "../../../../packages/cli/src/date/input/read-items.ts";
import { mailOffset } from "../../../../packages/cli/src/date/input/zone-names.ts";
import type { Setting } from "./random-items.ts";

/** Within the range of a `Date`. */
const MOST_YEARS = 270_000;
/** From then on, the suite's zones have their present names, and skip only these hours. */
const FIRST_REGULAR_YEAR = 1982;
const SKIPPED_HOURS = [1, 2];
/** As in `20240305T14:30`, with anything between the two that a date ignores. */
const BASIC_DATE_AND_T = /\d{8}\W*(\(.*\)\W*)?T(?![a-z])/i;

function itemsOf(text: string, { names }: Setting): ReadDate | undefined {
  const offsets = names.filter((name) => /^[-+]/.test(name));
  try {
    return readItems(text.replace(/^TZ=".*?"/, ""), () => new Map(offsets.map((name) => [name, -1])));
  } catch {
    return undefined;
  }
}

/** Whether a text may meet one of the differences from GNU date that differences.md lists, given GNU's answer. */
export function mayDiffer(text: string, answer: string | null, setting: Setting): boolean {
  const year = answer === null ? NaN : parseInt(answer);
  if (Math.abs(year) > MOST_YEARS || BASIC_DATE_AND_T.test(text)) return true;
  const items = itemsOf(text, setting);
  if (!items) return false;
  const { date, time, weekday, zone, shifts, objection, isStandard } = items;
  const hasMailZone = isStandard() && mailOffset(zone?.name ?? "") !== undefined;
  if (answer === null) {
    // On a day when the clocks were set, GNU date refuses the empty text, and a zone alone.
    const isToday = !date && !time && !weekday && !shifts.length;
    return objection !== undefined || hasMailZone || (isToday && setting.isChangeNear);
  }
  const isMoved = Boolean(weekday && !date) || shifts.some(({ months, days }) => months || days);
  const isIrregular = Math.min(year, date?.year ?? year) < FIRST_REGULAR_YEAR;
  // GNU date is an hour out if a time at an offset is moved to an hour that the local zone skipped.
  const mayBeSkipped = isIrregular || SKIPPED_HOURS.includes(time?.hour ?? 0);
  return (zone?.offset !== undefined && isMoved && mayBeSkipped) || (hasMailZone && isIrregular);
}
