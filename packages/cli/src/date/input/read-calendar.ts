import { type Reader, setOnce } from "./date-parts.ts";
import { quote } from "./invalid-date.ts";
import type { Token } from "./tokenize.ts";

/** Two digits mean a year from 1969 to 2068. In `20-jul-20`, the minus sign is only a hyphen. */
function yearOf({ value, digits, text }: Pick<Token, "value" | "digits" | "text">): number {
  const year = Math.abs(value);
  if (digits !== 2 || text.startsWith("+")) return year;
  return year + (year < 69 ? 2000 : 1900);
}

/** Reads a date whose tokens are in this order. `-m` and `-d` are numbers after a hyphen, which looks like a sign. */
export function dateIn(...order: ("y" | "m" | "d" | "-m" | "-d")[]): Reader {
  return (parts, { tokens, text }) => {
    const tokenOf = (field: (typeof order)[number]): Token | undefined => tokens[order.indexOf(field)];
    const valueOf = (field: "m" | "d"): number => tokenOf(field)?.value ?? -tokenOf(`-${field}`)!.value;
    const year = tokenOf("y");
    const month = valueOf("m") + (tokenOf("m")?.kind === "month" ? 1 : 0);
    setOnce(parts, "date", { year: year && yearOf(year), month, day: valueOf("d") }, text);
  };
}

/** `7/20/2020`, or `2020/07/20` if the first number is as long as a year. */
export const readSlashes: Reader = (parts, found) =>
  (found.tokens[0]!.digits >= 4 ? dateIn("y", "m", "d") : dateIn("m", "d", "y"))(parts, found);

/** In `20 Jul 12:00`, GNU date takes the hour for the year, though it prints dates so in en_GB. */
export const readDateBeforeTime: Reader = (parts, found) => {
  parts.objection ??= `${quote(found.text)} needs its year before a time`;
  dateIn("d", "m")(parts, found);
};

/** A weekday, after its ordinal if it has one. */
export const readWeekday: Reader = (parts, { tokens, text }) => {
  const ordinal = tokens.length > 1 ? tokens[0]!.value : 0;
  setOnce(parts, "weekday", { day: tokens.at(-1)!.value, ordinal }, text);
};

/** A number alone is the year that a date lacks, a date as `YYYYMMDD`, or a time as `HHMM` or `HH`. */
export const readNumber: Reader = (parts, { tokens }) => {
  const { value, digits, text } = tokens[0]!;
  const { date, time, shifts } = parts;
  const [hundreds, rest] = [Math.floor(value / 100), value % 100];
  if (date && date.year === undefined && !shifts.length && (time || digits > 2)) {
    date.year = yearOf({ value, digits, text });
  } else if (digits > 4) {
    const year = yearOf({ value: Math.floor(hundreds / 100), digits: digits - 4, text });
    setOnce(parts, "date", { year, month: hundreds % 100, day: rest }, text);
  } else {
    const [hour, minute] = digits > 2 ? [hundreds, rest] : [value, 0];
    setOnce(parts, "time", { hour, minute, nanoseconds: 0n }, text);
  }
};
