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

/** The words that stand for a number, by kind. That of `am` and `pm` is the hours that they add. */
const VALUES: readonly [Meaning["kind"], Readonly<Record<string, number>>][] = [
  ["nearDay", { yesterday: -1, now: 0, today: 0, tomorrow: 1 }],
  ["direction", { ago: -1, hence: 1 }],
  ["ordinal", ORDINALS],
  ["meridian", { am: 0, "a.m.": 0, pm: 12, "p.m.": 12 }],
  ["dst", { dst: 0 }],
];

/** A name may be cut to three letters, with or without a period. */
function indexOfName(names: readonly string[][], word: string): number {
  return names.findIndex((spellings) => {
    const short = spellings[0]!.slice(0, 3);
    return spellings.includes(word) || word === short || word === `${short}.`;
  });
}

/** Looks up a word in lower case, other than a zone's name. Months and weekdays count from 0. */
export function findWord(word: string): Meaning | undefined {
  for (const [kind, values] of VALUES) if (Object.hasOwn(values, word)) return { kind, value: values[word]! };
  for (const [name, measure, value] of UNITS)
    if (word === name || word === `${name}s`) return { kind: "unit", measure, value };
  const month = indexOfName(MONTHS, word);
  if (month >= 0) return { kind: "month", value: month };
  const weekday = indexOfName(WEEKDAYS, word);
  return weekday >= 0 ? { kind: "weekday", value: weekday } : undefined;
}
