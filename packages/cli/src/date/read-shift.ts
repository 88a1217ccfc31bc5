/** What counts of units add up to. Months and days are the calendar's, and seconds are time that passes. */
export interface Shift {
  months: number;
  days: number;
  seconds: number;
}

const UNITS = new Map<string, readonly [keyof Shift, number]>([
  ["year", ["months", 12]],
  ["month", ["months", 1]],
  ["fortnight", ["days", 14]],
  ["week", ["days", 7]],
  ["day", ["days", 1]],
  ["hour", ["seconds", 3600]],
  ["minute", ["seconds", 60]],
  ["min", ["seconds", 60]],
  ["second", ["seconds", 1]],
  ["sec", ["seconds", 1]],
]);
const DAYS = new Map(Object.entries({ yesterday: -1, now: 0, today: 0, tomorrow: 1 }));

/** A word such as `yesterday`, or a count: its sign, its digits, its unit and `ago`. */
const ITEM = /\s*(?:([a-z]+)|([-+]?)\s*(\d+)\s*([a-z]+?)s?(\s+ago)?)(?![a-z])/giy;

/** Reads a text such as `yesterday` or `1 year 3 days ago`, in which `ago` turns only the count before it. */
export function readShift(text: string): Shift | undefined {
  const shift: Shift = { months: 0, days: 0, seconds: 0 };
  let end = 0;
  for (const [item, word, sign, digits, unit, ago] of text ? text.toLowerCase().matchAll(ITEM) : []) {
    const [field, size] = word ? (["days", DAYS.get(word)] as const) : (UNITS.get(unit!) ?? []);
    if (size === undefined) return undefined;
    shift[field!] += word ? size : size * Number(sign + digits!) * (ago ? -1 : 1);
    end += item.length;
  }
  return end === text.length ? shift : undefined;
}
