import type { Tm } from "@loc/time";

/** A number as GNU date sees it, before it is padded. */
export interface DateNumber {
  readonly sign: string;
  /** Without leading zeros. */
  readonly digits: string;
  /** The width and the flag that it has by default. */
  readonly width: number;
  readonly pad: string;
}

/** The conversions that the flag `+` gives a sign once they outgrow their width. */
export const YEAR_LETTERS = "CgGyY";

/** The conversions that print a number, other than offsets, each with the width that it has by default. */
// prettier-ignore
const WIDTHS: Readonly<Record<string, number>> = {
  q: 1, s: 1, u: 1, w: 1,
  C: 2, d: 2, e: 2, g: 2, H: 2, I: 2, k: 2, l: 2, m: 2, M: 2, S: 2, U: 2, V: 2, W: 2, y: 2,
  j: 3,
  G: 4, Y: 4,
};
/** Those that are padded with spaces by default. */
const SPACE_PADDED = "ekl";

/** Unlike `strftime`, date cuts a year's digits up whatever its sign: -27 is the century -0 and the year 27. */
function yearText(letter: string, year: number): string {
  const sign = year < 0 ? "-" : "";
  const size = Math.abs(year);
  if (letter === "C") return sign + Math.floor(size / 100);
  return letter === "g" || letter === "y" ? String(size % 100) : String(year);
}

function offsetNumber(
  letter: string,
  { tm_gmtoff, tm_zone }: Tm,
  print: (format: string) => string,
): DateNumber {
  const text = print(`%${letter}`);
  // tzdata's -00, for a place where nobody lived, keeps its sign.
  const sign = tm_gmtoff < 0 || tm_zone === "-00" ? "-" : "+";
  return { sign, digits: text.slice(1).replace(/^0+(?=\d)/, ""), width: text.length, pad: "0" };
}

function numberText(letter: string, tm: Tm, print: (format: string) => string): string {
  if (letter === "q") return String(Math.floor(tm.tm_mon / 3) + 1);
  if (!YEAR_LETTERS.includes(letter)) return print(`%-${letter}`);
  const isIsoYear = letter === "g" || letter === "G";
  return yearText(letter, Number(print(isIsoYear ? "%G" : "%Y")));
}

/** The number of a conversion, if it is one. `print` is `strftime` of the time. */
export function numberOf(letter: string, tm: Tm, print: (format: string) => string): DateNumber | undefined {
  if (letter.endsWith("z")) return offsetNumber(letter, tm, print);
  const width = WIDTHS[letter];
  if (width === undefined) return undefined;
  const text = numberText(letter, tm, print);
  const sign = text.startsWith("-") ? "-" : "";
  return { sign, digits: text.slice(sign.length), width, pad: SPACE_PADDED.includes(letter) ? "_" : "0" };
}

/** Pads a number. A `width` below 0 stands for none. */
export function padNumber(number: DateNumber, letter: string, flag: string, givenWidth: number): string {
  const { digits } = number;
  const pad = flag || number.pad;
  const width = givenWidth < 0 ? number.width : givenWidth;
  const isLongYear = YEAR_LETTERS.includes(letter) && Math.max(digits.length, width) > number.width;
  const sign = number.sign || (pad === "+" && isLongYear ? "+" : "");
  if (pad === "-") return sign + digits;
  return pad === "_" ? (sign + digits).padStart(width) : sign + digits.padStart(width - sign.length, "0");
}
