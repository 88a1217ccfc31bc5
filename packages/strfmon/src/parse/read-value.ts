import { errorAt, LocaleError, quote } from "@loc/core";
import { type DigitsRead, type NumericData, readDigits } from "@loc/numeric";
import type { MoneySyntax } from "./money-syntax.ts";

/** Digits, with whatever some country writes between them. */
const DIGIT_RUN = /\d*(?:[.,'’٫٬\p{Zs}]\d+)*/uy;
/** Digits such as `5,000`, whose one separator is a decimal point in some countries and groups in others. */
const TWO_READINGS = /^[1-9]\d{0,2}([.,'’])\d{3}$/;
const NEVER_A_POINT = /[٬\p{Zs}]/u;
const IN_THREES = [3];
/** No browser or person writes a longer amount. Trying each style on a huge text would take long. */
const LONGEST_WRITTEN = 1000;

/** What {@link readValue} read. */
export interface ValueRead extends DigitsRead {
  /** The error to throw unless `strfmon` printed the text: a browser means another value by the same digits. */
  readonly doubt?: LocaleError;
}

function ambiguity(text: string, start: number, digits: string, { own }: MoneySyntax): LocaleError {
  const index = digits.search(/\D/);
  const [whole, rest] = [digits.slice(0, index), digits.slice(index + 1)];
  const problem = `${quote(digits[index])} could be a decimal point or separate thousands`;
  const asFraction = whole + own.decimal_point + (rest.endsWith("0") ? rest.slice(0, -1) : `${rest}0`);
  return errorAt(text, start + index, `${problem}. Write ${whole}${rest} or ${asFraction}`);
}

/** Whether a separator is the decimal point to the locale and groups in browsers, or the other way round. */
function isDisputed(separator: string, { own, browser }: MoneySyntax): boolean {
  if (!browser || browser.decimal_point === own.decimal_point) return false;
  return separator === (separator === own.decimal_point ? browser.thousands_sep : browser.decimal_point);
}

/** The styles in which the digits' first separator groups, or is the browser's decimal point. */
function otherStyles(digits: string, syntax: MoneySyntax): NumericData[] {
  const { own, browser = own } = syntax;
  const [separator = "", ...later] = digits.match(/\D/g) ?? [];
  // A decimal point comes once and last, so a separator that has another after it is none.
  const groups = later.length > 0 || NEVER_A_POINT.test(separator);
  return [own.decimal_point, browser.decimal_point].flatMap((decimal_point) =>
    [own.grouping, browser.grouping, IN_THREES].map((grouping) => ({
      decimal_point,
      thousands_sep: groups && separator !== decimal_point ? separator : "",
      grouping,
    })),
  );
}

function tryReading(text: string, start: number, style: NumericData): DigitsRead | undefined {
  try {
    return readDigits(text, start, style);
  } catch (error) {
    if (error instanceof LocaleError) return undefined;
    throw error;
  }
}

/** Reads an amount's digits in the locale's own style, or else in another where that leaves only one reading. */
export function readValue(text: string, start: number, syntax: MoneySyntax): ValueRead {
  if (text.length > LONGEST_WRITTEN) return readDigits(text, start, syntax.own);
  DIGIT_RUN.lastIndex = start;
  const digits = DIGIT_RUN.exec(text)![0];
  const readAll = (style: NumericData): DigitsRead | undefined => {
    const read = tryReading(text, start, style);
    return read && read.end >= start + digits.length ? read : undefined;
  };
  const loneSeparator = TWO_READINGS.exec(digits)?.[1];

  const usual = readAll(syntax.own);
  if (usual) {
    const isInDoubt = loneSeparator !== undefined && isDisputed(loneSeparator, syntax);
    return isInDoubt ? { ...usual, doubt: ambiguity(text, start, digits, syntax) } : usual;
  }
  if (loneSeparator !== undefined) throw ambiguity(text, start, digits, syntax);
  const readings = otherStyles(digits, syntax).flatMap((style) => readAll(style) ?? []);
  const [first] = readings;
  if (first && readings.every((reading) => reading.decimal === first.decimal)) return first;
  // The locale's own style throws, or stops, at what is wrong.
  return readDigits(text, start, syntax.own);
}
