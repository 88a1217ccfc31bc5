/** What a word stands for. A unit's value is its size, in the months, days or seconds of its `measure`. */
export interface Meaning {
  readonly kind: "month" | "weekday" | "meridian" | "ordinal" | "unit" | "nearDay" | "direction" | "dst";
  readonly value: number;
  readonly measure?: Measure;
}

/** What units come down to. Months and days are the calendar's, and seconds are time that passes. */
export type Measure = "months" | "days" | "seconds";

/** From January. */
const MONTHS = [
  ["january"],
  ["february"],
  ["march"],
  ["april"],
  ["may"],
  ["june"],
  ["july"],
  ["august"],
  ["september", "sept"],
  ["october"],
  ["november"],
  ["december"],
];

/** From Sunday. */
const WEEKDAYS = [
  ["sunday"],
  ["monday"],
  ["tuesday", "tues"],
  ["wednesday", "wednes"],
  ["thursday", "thur", "thurs"],
  ["friday"],
  ["saturday"],
];

const UNITS: readonly [name: string, measure: Measure, size: number][] = [
  ["year", "months", 12],
  ["month", "months", 1],
  ["fortnight", "days", 14],
  ["week", "days", 7],
  ["day", "days", 1],
  ["hour", "seconds", 3600],
  ["minute", "seconds", 60],
  ["min", "seconds", 60],
  ["second", "seconds", 1],
  ["sec", "seconds", 1],
];

/** There is no word for 2, since `second` is a unit. */
const ORDINALS = {
  last: -1,
  this: 0,
  next: 1,
  first: 1,
  third: 3,
  fourth: 4,
  fifth: 5,
  sixth: 6,
  seventh: 7,
  eighth: 8,
  ninth: 9,
  tenth: 10,
  eleventh: 11,
  twelfth: 12,
};

const MERIDIAN_HOURS = { am: 0, "a.m.": 0, pm: 12, "p.m.": 12 };
const NEAR_DAYS = { yesterday: -1, now: 0, today: 0, tomorrow: 1 };
const DIRECTIONS = { ago: -1, hence: 1 };

type Entry = [word: string, meaning: Meaning];

/** A name may be cut to three letters, with or without a period. */
function names(kind: "month" | "weekday", list: readonly string[][]): Entry[] {
  return list.flatMap((spellings, value) => {
    const short = spellings[0]!.slice(0, 3);
    return [...spellings, short, `${short}.`].map((word): Entry => [word, { kind, value }]);
  });
}

function valued(kind: Meaning["kind"], values: Record<string, number>): Entry[] {
  return Object.entries(values).map(([word, value]) => [word, { kind, value }]);
}

/** Every word of a date but the names of zones, in lower case. Months and weekdays count from 0. */
export const WORDS: ReadonlyMap<string, Meaning> = new Map([
  ...names("month", MONTHS),
  ...names("weekday", WEEKDAYS),
  ...UNITS.flatMap(([name, measure, value]) =>
    [name, `${name}s`].map((word): Entry => [word, { kind: "unit", measure, value }]),
  ),
  ...valued("ordinal", ORDINALS),
  ...valued("meridian", MERIDIAN_HOURS),
  ...valued("nearDay", NEAR_DAYS),
  ...valued("direction", DIRECTIONS),
  ["dst", { kind: "dst", value: 0 }],
]);
